package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** A value from a paper, and the row that it belongs to. */
public record Published(Where where, double value) {
  /** Reads a list of entries; the lists within one entry run in step. */
  public static List<Published> parse(Node list) {
    var published = new ArrayList<Published>();
    for (Node entry : list.items()) {
      List<Node> values = entry.get("value").items();
      Where all = Where.parse(entry, "value");
      for (int i = 0; i < values.size(); i++) {
        var conditions = new LinkedHashMap<String, List<String>>();
        for (var condition : all.conditions().entrySet()) {
          List<String> texts = condition.getValue();
          if (texts.size() != 1 && texts.size() != values.size()) {
            throw entry.error(
                "'%s' has %s values and 'value' has %s"
                    .formatted(condition.getKey(), texts.size(), values.size()));
          }
          conditions.put(condition.getKey(), List.of(texts.get(texts.size() == 1 ? 0 : i)));
        }
        published.add(new Published(new Where(conditions), values.get(i).number()));
      }
    }
    if (published.isEmpty()) {
      throw list.error("'published' is empty");
    }
    return published;
  }
}
