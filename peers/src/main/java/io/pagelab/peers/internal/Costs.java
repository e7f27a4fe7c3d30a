package io.pagelab.peers.internal;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.simulator.spi.Grid;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.TimeValue;

/** Every policy's time and memory on a real trace, and how its cost grows with the capacity. */
record Costs(int rounds) {
  private static final int SMALL = 1000;
  private static final int LARGE = 1_000_000;
  private static final List<String> POLICIES =
      Grid.settings(List.of("all"), PolicyRegistry.builtIn());

  /** Workloads in proportion to a capacity, so that every capacity sees the same mix of hits. */
  private static final List<IntFunction<String>> SHAPES =
      List.of(
          Costs::halfHits,
          size -> "zipf:alpha=0.9:writes=0.3:pages=" + 4 * size,
          size -> "loop:pages=" + size / 4 * 5);

  private static final int COUNTED_REQUESTS_PER_PAGE = 12;

  void run(PeerTrace trace) {
    var times = new Rounds();
    for (int round = 0; round < rounds; round++) {
      timeOn(trace, times);
      timeAt(SMALL, times);
      timeAt(LARGE, times);
    }
    Map<String, Double> growth = growthOfWork();
    Markdown.header(
        "Every policy:",
        "Policy",
        trace.name() + ", ns",
        "Bytes a page",
        "1,000 pages, ns",
        "1,000,000 pages, ns",
        "Growth of time",
        "Growth of work");
    for (String policy : POLICIES) {
      String small = policy + " " + SMALL;
      String large = policy + " " + LARGE;
      Markdown.row(
          policy,
          times.median(policy),
          times.median("bytes " + policy),
          times.median(small),
          times.median(large),
          times.ratio(large, small),
          growth.getOrDefault(policy, Double.NaN));
    }
  }

  private static String halfHits(int size) {
    return "even:writes=0.3:pages=" + 2 * size;
  }

  private static void timeOn(PeerTrace trace, Rounds times) {
    // Loads the trace, and what opt needs to know of it, so that no policy is charged for that.
    Jmh.run(Jmh.options(Replays.OURS, trace, "opt").forks(0).warmupIterations(0));
    for (String policy : POLICIES) {
      RunResult result =
          Jmh.run(
              Jmh.options(Replays.OURS, trace, policy)
                  .forks(0)
                  .warmupIterations(0)
                  .addProfiler("gc"));
      times.add(policy, Jmh.score(result) * 1e6 / Jmh.mean(result, "requests"));
      times.add(
          "bytes " + policy, Jmh.mean(result, "gc.alloc.rate.norm") / Jmh.mean(result, "pages"));
    }
  }

  private static void timeAt(int size, Rounds times) {
    String workload = halfHits(size) + ":requests=" + Math.max(500_000, 3 * size);
    for (String policy : POLICIES) {
      var options =
          Jmh.options("CostBenchmark.denseIds", workload, policy, size)
              .forks(0)
              .warmupIterations(1)
              .warmupTime(TimeValue.milliseconds(50))
              .measurementIterations(1)
              .measurementTime(TimeValue.milliseconds(100));
      times.add(policy + " " + size, Jmh.score(Jmh.run(options)));
    }
  }

  /** For each policy, the most that its accesses per request grow on any of the shapes. */
  private static Map<String, Double> growthOfWork() {
    var loader = new CountingLoader();
    var worst = new HashMap<String, Double>();
    for (IntFunction<String> shape : SHAPES) {
      double[] small = work(loader, shape, SMALL);
      double[] large = work(loader, shape, LARGE);
      for (int i = 0; i < small.length; i++) {
        worst.merge(POLICIES.get(i), large[i] / small[i], Math::max);
      }
    }
    return worst;
  }

  private static double[] work(CountingLoader loader, IntFunction<String> shape, int size) {
    String workload = shape.apply(size) + ":requests=" + COUNTED_REQUESTS_PER_PAGE * size;
    var work = new double[POLICIES.size()];
    for (int i = 0; i < work.length; i++) {
      work[i] = Accesses.perRequest(loader, workload, POLICIES.get(i), size);
      System.err.printf(
          Locale.ROOT, "%s on %s: %.1f accesses%n", POLICIES.get(i), workload, work[i]);
    }
    return work;
  }
}
