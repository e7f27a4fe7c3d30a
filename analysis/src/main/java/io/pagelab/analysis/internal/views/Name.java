package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * What a group of rows has in common, for the names and titles of its automatic views.
 *
 * @param file the parts of a file's name
 * @param title the parts of a title
 */
record Name(List<String> file, List<String> title) {
  static Name of(List<Row> rows, Labels labels) {
    Row first = rows.get(0);
    List<String> varying = Groups.varying(rows);
    var file = new ArrayList<String>();
    var title = new ArrayList<String>();
    if (!varying.contains("run") && !List.of("", "-").contains(first.value("run"))) {
      file.add(first.value("run"));
    }
    if (first.isTimed() && rows.stream().map(Row::shortClassName).distinct().count() == 1) {
      file.add(varying.contains(Row.BENCHMARK) ? first.shortClassName() : first.shortName());
    }
    title.addAll(file);
    if (first.isTimed()) {
      file.add(first.value("mode"));
    }
    first
        .identity()
        .forEach(
            (column, value) -> {
              boolean usual =
                  List.of("run", Row.BENCHMARK, "mode", "firstSeed").contains(column)
                      || List.of("", "-").contains(value)
                      || (column.equals("threads") && value.equals("1"));
              if (!usual && !varying.contains(column)) {
                String shown = labels.shortName(column, value);
                title.add(column.equals(Row.WORKLOAD) ? shown : column + " = " + shown);
              }
            });
    return new Name(file, title);
  }

  String id(String view) {
    String id = String.join("-", file) + (file.isEmpty() || view.isEmpty() ? "" : "-") + view;
    return id.isEmpty() ? "results" : id;
  }

  String title(String view) {
    return view + (view.isEmpty() || title.isEmpty() ? "" : ": ") + String.join(", ", title);
  }

  /** Describes a view of these rows; further keys and values come in turn. */
  Node spec(String id, String heading, String... more) {
    return Views.spec("id", id(id), "title", title(heading)).overriddenBy(Views.spec(more));
  }
}
