package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.claims.Claim;
import io.pagelab.analysis.internal.claims.Published;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A table of means, with the published values beside them where there are any. */
public final class TableSpec {
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_CELLS = 1_000_000;

  private final Node node;
  private final Subject subject;
  private final List<String> down;
  private final List<String> across;
  private final List<Published> published;

  public TableSpec(Node node, List<Claim> claims) {
    var keys = new ArrayList<>(Subject.KEYS);
    keys.addAll(List.of("rows", "columns", "published"));
    this.node = node.allowOnly(keys);
    this.subject = Subject.parse(node);
    this.down = node.texts("rows");
    this.across = node.texts("columns");
    this.published = node.find("published").map(list -> published(list, claims)).orElse(List.of());
  }

  private static List<Published> published(Node node, List<Claim> claims) {
    if (node.items().stream().anyMatch(Node::isMap)) {
      return Published.parse(node);
    }
    List<Claim> sources = claims.stream().filter(claim -> !claim.published().isEmpty()).toList();
    var values = new ArrayList<Published>();
    for (String name : node.texts()) {
      List<Claim> named = sources.stream().filter(c -> c.id().equalsIgnoreCase(name)).toList();
      if (named.isEmpty()) {
        List<String> ids = sources.stream().map(Claim::id).toList();
        throw node.error(
            "no 'matches' claim has the id '"
                + name
                + "'"
                + (ids.isEmpty() ? "" : "; " + Suggestions.mend(name, ids)));
      }
      values.addAll(named.get(0).published());
    }
    return values;
  }

  public Table fill(Dataset data, Labels labels) {
    return node.locate(() -> fill(data, subject.where().select(data), labels));
  }

  Table fill(Dataset data, List<Row> rows, Labels labels) {
    List<Observation> all = subject.observe(data, rows, labels);
    Placement placement = placement(data, all);
    placement.requireDistinct(all, "name that in 'where', 'rows' or 'columns'");
    var lines = Groups.by(subject.sort(all, placement.x()), each -> each.values(placement.x()));
    var columns =
        Groups.by(subject.sort(all, placement.series()), each -> each.values(placement.series()));
    if ((long) lines.size() * columns.size() > MOST_CELLS) {
      throw new InputException("the table would have more than " + MOST_CELLS + " cells");
    }
    Observation first = all.get(0);
    Map<Observation, Double> theirs = theirs(data, all.subList(0, rows.size()));
    String quantity = first.oneOfSeveral() ? "Value" : first.display().heading(first.label());

    var headings = new ArrayList<String>();
    placement.x().forEach(column -> headings.add(labels.column(column, first.row())));
    List<List<TableCell>> body =
        lines.keySet().stream().map(values -> labels.startLine(placement.x(), values)).toList();
    for (Map.Entry<List<String>, List<Observation>> column : columns.entrySet()) {
      String heading = labels.describe(placement.series(), column.getKey());
      boolean compared = column.getValue().stream().anyMatch(theirs::containsKey);
      headings.add(heading.isEmpty() ? quantity : heading);
      if (compared) {
        headings.add(heading.isEmpty() ? "Published" : heading + ", published");
      }
      var byLine = Groups.by(column.getValue(), each -> each.values(placement.x()));
      int line = 0;
      for (List<String> values : lines.keySet()) {
        var ours = byLine.getOrDefault(values, List.of()).stream().findFirst();
        List<TableCell> cells = body.get(line++);
        cells.add(ours.map(each -> each.display().cell(each.estimate())).orElse(TableCell.EMPTY));
        if (compared) {
          cells.add(
              ours.map(theirs::get).map(v -> given(v, first.display())).orElse(TableCell.EMPTY));
        }
      }
    }
    boolean unsaid =
        !subject.title().isEmpty() && !placement.series().isEmpty() && !first.oneOfSeveral();
    String note =
        (subject.caption() + (unsaid ? " " + quantity + ". " : " "))
            + Observation.note(all.stream().map(Observation::estimate).toList());
    return new Table(subject.id(), subject.titleOr(quantity), note.strip(), headings, body);
  }

  /** Rows are the placement's x, and columns its series. */
  private Placement placement(Dataset data, List<Observation> all) {
    List<String> rows = subject.columns(data, down);
    var columns = new ArrayList<>(subject.columns(data, across));
    if (rows.isEmpty()) {
      List<String> open = Placement.openColumns(all, columns);
      if (columns.isEmpty()) {
        Stream.concat(Stream.of(Observation.METRIC, Row.POLICY, Row.SIZE), open.stream())
            .filter(column -> open.contains(column) && Placement.count(all, column) <= MOST_COLUMNS)
            .filter(column -> open.size() > 1 || column.equals(Observation.METRIC))
            .findFirst()
            .ifPresent(columns::add);
      }
      rows = Placement.openColumns(all, columns);
      if (rows.isEmpty()) {
        rows =
            List.of(
                all.get(0).value(Row.POLICY).isEmpty()
                    ? Placement.benchmarkColumn(List.of(all.get(0).row()))
                    : Row.POLICY);
      }
    }
    return new Placement(rows, columns, List.of(), List.of());
  }

  private Map<Observation, Double> theirs(Dataset data, List<Observation> ofFirstMetric) {
    Map<Row, List<Observation>> byRow = Groups.by(ofFirstMetric, Observation::row);
    var values = new HashMap<Observation, Double>();
    for (Published entry : published) {
      List<Row> rows = entry.where().select(data).stream().filter(byRow::containsKey).toList();
      if (!rows.isEmpty()) {
        Row row = Groups.only(rows, "name that beside the published value");
        byRow.getOrDefault(row, List.of()).forEach(each -> values.put(each, entry.value()));
      }
    }
    if (values.isEmpty() && !published.isEmpty()) {
      throw new InputException("no published value belongs to a row of this table");
    }
    return values;
  }

  private static TableCell given(double value, Display display) {
    return TableCell.number(
        new Display(display.factor(), "").given(value), value * display.factor());
  }
}
