package io.pagelab.peers.internal;

import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.results.RunResult;

/** Replay alone, under JMH: Pagelab beside Caffeine's simulator, and beside itself in a sweep. */
record Replays(int rounds) {
  static final String OURS = "ReplayBenchmark.replay";

  /** Ends the comparison unless both simulators miss alike on the variants that they share. */
  void checkAgreement(PeerTrace trace) {
    for (Contender one : Contender.ALL.stream().filter(Contender::sameInCaffeine).toList()) {
      compareMisses(one, caffeine(trace, one), Jmh.run(Jmh.options(OURS, trace, one.ours())));
    }
  }

  void run(PeerTrace trace) {
    var times = new Rounds();
    for (int round = 0; round < rounds; round++) {
      measure(trace, times);
    }
    Markdown.header(
        "Replay of " + trace.name() + " at " + trace.size() + " pages:",
        "Policy",
        "Caffeine, ns",
        "Pagelab, ns",
        "Times as fast",
        "With numbering",
        "Speed in a sweep");
    for (Contender one : Contender.ALL) {
      String name = one.ours();
      Markdown.row(
          name,
          times.median("their " + name),
          times.median(name),
          times.ratioText("their " + name, name),
          times.ratio("their " + name, "numbered " + name),
          times.ratio(name, "swept " + name));
    }
    Markdown.row("Geometric mean", "", "", meanRatio(times, ""), meanRatio(times, "numbered "), "");
    for (String step : new String[] {"Reading", "Numbering", "A plain scan"}) {
      Markdown.row(step, "", times.median(step), "", "", "");
    }
  }

  private static double meanRatio(Rounds times, String prefix) {
    return StatUtils.geometricMean(
        Contender.ALL.stream()
            .mapToDouble(one -> times.ratio("their " + one.ours(), prefix + one.ours()))
            .toArray());
  }

  /** One round, in nanoseconds a request. */
  private static void measure(PeerTrace trace, Rounds times) {
    double reading = step("read", trace);
    double numbering = step("readAndNumber", trace) - reading;
    double nanosPerMilli = 0;
    for (Contender one : Contender.ALL) {
      String name = one.ours();
      RunResult theirs = caffeine(trace, one);
      RunResult ours = Jmh.run(Jmh.options(OURS, trace, name));
      RunResult swept = Jmh.run(Jmh.options("InSweepBenchmark.replay", trace, name));
      compareMisses(one, theirs, ours);
      nanosPerMilli = 1e6 / Jmh.mean(ours, "requests");
      times.add("their " + name, Jmh.score(theirs) * nanosPerMilli);
      times.add(name, Jmh.score(ours) * nanosPerMilli);
      times.add("numbered " + name, (Jmh.score(ours) + numbering) * nanosPerMilli);
      times.add("swept " + name, Jmh.score(swept) * nanosPerMilli);
    }
    times.add("Reading", reading * nanosPerMilli);
    times.add("Numbering", numbering * nanosPerMilli);
    times.add("A plain scan", step("scan", trace) * nanosPerMilli);
  }

  private static double step(String method, PeerTrace trace) {
    return Jmh.score(Jmh.run(Jmh.options("TraceBenchmark." + method, trace).forks(0)));
  }

  private static RunResult caffeine(PeerTrace trace, Contender one) {
    return Jmh.run(Jmh.options("CaffeineBenchmark.replay", trace, one.ours()));
  }

  private static void compareMisses(Contender one, RunResult theirs, RunResult ours) {
    long theirMisses = (long) Jmh.mean(theirs, "missed");
    long ourMisses = (long) Jmh.mean(ours, "missed");
    if (one.sameInCaffeine() && theirMisses != ourMisses) {
      throw new IllegalStateException(
          one.ours() + " misses " + ourMisses + " times, and Caffeine's " + theirMisses);
    }
  }
}
