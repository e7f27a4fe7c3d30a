package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhResult;
import java.util.LinkedHashMap;
import java.util.List;

/** Makes rows of JMH's results. */
final class JmhRows {
  static final String FIRST_SEED = "firstSeed";

  private JmhRows() {}

  static List<Row> of(List<JmhResult> results) {
    return SeedParts.join(results).stream()
        .map(whole -> of(whole.result(), whole.seeds()))
        .toList();
  }

  private static Row of(JmhResult result, List<Long> seeds) {
    var identity = new LinkedHashMap<String, String>();
    if (result.params().containsKey("run")) {
      identity.put("run", result.params().get("run"));
    }
    var own = new LinkedHashMap<String, String>();
    own.put(Row.BENCHMARK, result.benchmark());
    own.put("mode", result.mode());
    own.put(Row.THREADS, result.threads() == 0 ? "" : Long.toString(result.threads()));
    identity.putAll(own);
    result
        .params()
        .forEach(
            (name, value) -> identity.put(own.containsKey(name) ? "param." + name : name, value));

    return new Row(
        identity,
        JmhMeasures.of(result, seeds),
        Revision.of(result.policy(), result.revision()),
        result,
        List.of(),
        BenchmarkNames.classAndMethod(result.benchmark()));
  }
}
