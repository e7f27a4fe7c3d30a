package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a claim speaks of: selected rows, or a difference or ratio of two quantities. */
sealed interface Quantity {
  List<Selection> selections();

  /** The quantity's name inside a longer formula. */
  String operand();

  static Quantity parse(Node node, Scope scope) {
    for (String operation : List.of("difference", "ratio")) {
      // A benchmark may have a parameter named ratio; its values are text, not selections.
      Optional<Node> operands =
          node.find(operation).filter(list -> list.items().stream().anyMatch(Node::isMap));
      if (operands.isPresent()) {
        node.allowOnly(operation);
        List<Node> pair = operands.get().items();
        if (pair.size() != 2) {
          throw operands.get().error("'" + operation + "' takes a list of two quantities");
        }
        return new Combination(
            operation.equals("ratio"), parse(pair.get(0), scope), parse(pair.get(1), scope));
      }
    }
    return Selection.parse(node, scope);
  }

  /**
   * Selected rows.
   *
   * @param own what the selection itself says
   * @param where that with the claim's conditions
   */
  record Selection(Where own, Where where, Metric metric, boolean ownMetric) implements Quantity {
    static Selection parse(Node node, Scope scope) {
      Where own = Where.parse(node, Metric.KEYS.toArray(String[]::new));
      return new Selection(
          own,
          scope.where().and(own),
          scope.metric().refine(node),
          node.find("metric").isPresent());
    }

    static Selection of(Where own, Scope scope) {
      return new Selection(own, scope.where().and(own), scope.metric(), false);
    }

    @Override
    public List<Selection> selections() {
      return List.of(this);
    }

    @Override
    public String operand() {
      return own.conditions().size() > 1 || (ownMetric && !own.conditions().isEmpty())
          ? "[" + this + "]"
          : toString();
    }

    @Override
    public String toString() {
      var parts = new ArrayList<String>();
      if (ownMetric) {
        parts.add(metric.name());
      }
      own.conditions()
          .forEach(
              (column, values) ->
                  parts.add(
                      (column.equalsIgnoreCase("policy") ? "" : column + "=")
                          + String.join("/", values)));
      return parts.isEmpty() ? "the results" : String.join(", ", parts);
    }
  }

  /** The first minus the second, or over it. */
  record Combination(boolean ratio, Quantity first, Quantity second) implements Quantity {
    @Override
    public List<Selection> selections() {
      return Stream.concat(first.selections().stream(), second.selections().stream()).toList();
    }

    @Override
    public String operand() {
      return "(" + this + ")";
    }

    @Override
    public String toString() {
      return first.operand() + (ratio ? " over " : " minus ") + second.operand();
    }
  }
}
