package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.claims.Quantity.Selection;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Units;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;

/** Every single sample of the selected rows is strictly below, or above, a bound. */
record BoundRule(Selection value, double bound, boolean below) implements Rule {
  static Rule parse(String name, Node node, Scope scope) {
    if (!(Claim.value(node, scope) instanceof Selection selection)) {
      throw node.get("value").error("'" + name + "' takes a selection; for a formula use 'within'");
    }
    return new BoundRule(selection, node.get("bound").number(), name.equals("below"));
  }

  @Override
  public Judgement judge(Dataset data, Traces traces) {
    List<Row> rows =
        traces.once(
            value.where().selectWhole(data),
            List::of,
            row ->
                List.of(
                    row.value("run"),
                    Traces.setting(row),
                    Arrays.toString(value.metric().of(row).samples().raw())));
    var holds = new HashMap<Object, Boolean>();
    var units = new Units();
    Measure first = units.align(value.metric().of(rows.get(0)));
    int sign = below ? 1 : -1;
    double extreme = Double.NaN;
    Row extremeRow = rows.get(0);
    int samples = 0;
    int undefined = 0;
    int beyond = 0;
    for (Row row : rows) {
      Measure measure = units.align(value.metric().of(row));
      if (!measure.unit().equals(first.unit()) || !measure.name().equals(first.name())) {
        throw new InputException(
            "the selection mixes %s and %s, which measure different things"
                .formatted(rows.get(0), row));
      }
      int before = beyond + undefined;
      for (double sample : measure.samples().raw()) {
        samples++;
        undefined += Double.isNaN(sample) ? 1 : 0;
        beyond += sign * sample >= sign * bound ? 1 : 0;
        if (Double.isNaN(extreme) || sign * sample > sign * extreme) {
          extreme = sample;
          extremeRow = row;
        }
      }
      holds.merge(traces.of(row, List.of()), beyond + undefined == before, Boolean::logicalAnd);
    }
    Outcome unbroken = undefined > 0 ? Outcome.INCONCLUSIVE : Outcome.REPRODUCED;
    Outcome outcome = beyond > 0 ? Outcome.NOT_REPRODUCED : unbroken;
    Display display = Display.of(first);
    String side = (below ? "below " : "above ") + display.given(bound);
    String scope = value.where().conditions().isEmpty() ? "" : ", for " + value.where();
    String evidence =
        (samples - beyond - undefined)
            + " of "
            + samples
            + " samples are "
            + side
            + (below ? "; the highest is " : "; the lowest is ")
            + display.measured(extreme)
            + ", in "
            + extremeRow
            + tally(holds.values());
    var finding =
        new Finding(
            extremeRow.toString(), Term.constant(extreme).estimate(), display, Double.NaN, outcome);
    return new Judgement(
        outcome,
        first.name() + " is " + side + " in every sample" + scope,
        evidence,
        evidence,
        List.of(finding));
  }

  private static String tally(Collection<Boolean> traces) {
    int held = Collections.frequency(traces, true);
    return traces.size() < 2 ? "" : "; it holds on " + held + " of " + traces.size() + " traces";
  }
}
