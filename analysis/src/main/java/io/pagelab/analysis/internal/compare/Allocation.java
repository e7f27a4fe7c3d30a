package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Units;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes allocated for each operation, and how many of them may be the harness's own. */
final class Allocation {

  /** The least ratio that counts as far. Forks differ less in bytes than in time. */
  static final double FAR = 1.1;

  private static final double LEAST_BYTES = 1;
  private static final double HARNESS_BYTES_PER_ITERATION = 8192;
  private static final Pattern DURATION = Pattern.compile("(\\d{1,18}) ?(\\S+)");

  private Allocation() {}

  static boolean is(Measure measure) {
    return measure.name().endsWith(Measure.ALLOCATION);
  }

  /** JMH spreads its own bytes over an iteration's operations, so slower ones get more of them. */
  static double floor(Row row) {
    if (!row.has(Measure.SCORE) || row.value("mode").equals("ss")) {
      return LEAST_BYTES;
    }
    Measure score = row.score();
    double perSecond =
        score
            .in("ops/s")
            .map(rate -> rate.samples().mean())
            .or(() -> score.in("s/op").map(time -> 1 / time.samples().mean()))
            .orElse(Double.NaN);
    double share = HARNESS_BYTES_PER_ITERATION / Math.max(1, perSecond * iterationSeconds(row));
    return share > LEAST_BYTES ? share : LEAST_BYTES;
  }

  /** 1 where the file does not say. */
  private static double iterationSeconds(Row row) {
    Matcher time = DURATION.matcher(row.jmh().orElseThrow().settings().iterationTime());
    return time.matches()
        ? Units.factor(time.group(2), "s")
            .map(unit -> unit * Long.parseLong(time.group(1)))
            .orElse(1.0)
        : 1;
  }
}
