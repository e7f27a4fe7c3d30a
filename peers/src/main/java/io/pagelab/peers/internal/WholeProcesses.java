package io.pagelab.peers.internal;

import io.pagelab.peers.internal.Commands.Finished;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pagelab and libCacheSim as a user runs them, start-up and reading included. */
record WholeProcesses(Commands commands, int rounds) {
  private static final List<String> SIZES = List.of("1000", "10000", "50000", "100000");
  private static final Pattern MISS_RATIO = Pattern.compile("req, miss ratio ([0-9.]+)");

  /** libCacheSim prints four decimals. */
  private static final double ROUNDING = 0.000051;

  private static final int START_UPS_PER_ROUND = 3;

  /** Ends the comparison unless both simulators miss alike on the variants that they share. */
  void checkAgreement(PeerTrace trace) {
    List<Contender> same = Contender.ALL.stream().filter(Contender::sameInLibCacheSim).toList();
    sweepBoth(trace, same, List.of(Integer.toString(trace.size())));
  }

  void sweeps(List<PeerTrace> traces) {
    var results = new LinkedHashMap<String, Rounds>();
    for (PeerTrace trace : traces) {
      var times = new Rounds();
      for (int round = 0; round < rounds; round++) {
        sweepOnce(trace, times);
      }
      results.put(trace.name(), times);
    }
    printBesidePeer(results);
    printThreads(results);
  }

  private void sweepOnce(PeerTrace trace, Rounds times) {
    List<Finished> both = sweepBoth(trace, Contender.ALL, SIZES);
    times.add("theirs", both.get(0).seconds());
    times.add("their memory", both.get(0).megabytes());
    times.add("ours", both.get(1).seconds());
    times.add("our memory", both.get(1).megabytes());
    times.add("our processor", both.get(1).userSeconds() + both.get(1).systemSeconds());
    times.add("their user", both.get(0).userSeconds());
    times.add("our user", both.get(1).userSeconds());

    Supplier<Finished> oneThread = () -> simulate(trace, Contender.ALL, SIZES, 1);
    Finished alone = oneThread.get();
    times.add("one thread", alone.seconds());
    times.add("one thread's processor", alone.userSeconds() + alone.systemSeconds());
    CompletableFuture<Finished> beside = CompletableFuture.supplyAsync(oneThread);
    double pair = Math.max(oneThread.get().seconds(), beside.join().seconds());
    times.add("each of a pair", pair / 2);
  }

  private static void printBesidePeer(Map<String, Rounds> results) {
    Markdown.header(
        "Eight policies by four sizes:",
        "Trace",
        "libCacheSim, s",
        "Pagelab, s",
        "Times as fast",
        "In user time",
        "libCacheSim, MB",
        "Pagelab, MB");
    results.forEach(
        (trace, times) ->
            Markdown.row(
                trace,
                times.median("theirs"),
                times.median("ours"),
                times.ratioText("theirs", "ours"),
                times.ratio("their user", "our user"),
                times.median("their memory"),
                times.median("our memory")));
  }

  /** Two one-thread sweeps side by side share nothing, so they show what the machine allows. */
  private static void printThreads(Map<String, Rounds> results) {
    Markdown.header(
        "The same sweep on one thread:",
        "Trace",
        "One thread, s",
        "Two threads against one",
        "Two processes against one",
        "Cores busy, one thread",
        "Cores busy, two threads");
    results.forEach(
        (trace, times) ->
            Markdown.row(
                trace,
                times.median("one thread"),
                times.ratioText("one thread", "ours"),
                times.ratioText("one thread", "each of a pair"),
                times.ratio("one thread's processor", "one thread"),
                times.ratio("our processor", "ours")));
  }

  void singles(PeerTrace trace) {
    var times = new Rounds();
    for (int round = 0; round < rounds; round++) {
      for (Contender one : Contender.ALL) {
        List<Finished> both =
            sweepBoth(trace, List.of(one), List.of(Integer.toString(trace.size())));
        times.add("their " + one.ours(), both.get(0).seconds());
        times.add(one.ours(), both.get(1).seconds());
      }
    }
    Markdown.header(
        "One policy on " + trace.name() + " at " + trace.size() + " pages:",
        "Policy",
        "libCacheSim, s",
        "Pagelab, s",
        "Times as fast");
    for (Contender one : Contender.ALL) {
      String theirs = "their " + one.ours();
      Markdown.row(
          one.ours(),
          times.median(theirs),
          times.median(one.ours()),
          times.ratioText(theirs, one.ours()));
    }
  }

  void startUp() {
    commands.pagelab(
        "convert",
        "--workload",
        "zipf:requests=10000",
        "--to",
        "lirs",
        "--out",
        "short.txt",
        "--force");
    var times = new Rounds();
    for (int round = 0; round < START_UPS_PER_ROUND * rounds; round++) {
      times.add(
          "bare",
          commands
              .java(
                  "-cp",
                  commands.root().resolve("peers/target/classes").toString(),
                  Bare.class.getName())
              .seconds());
      times.add(
          "jar",
          commands
              .java(
                  "-jar",
                  commands.jar(),
                  "simulate",
                  "--trace",
                  "short.txt",
                  "--policy",
                  "lru",
                  "--size",
                  "100")
              .seconds());
      times.add(
          "launcher",
          commands
              .pagelab("simulate", "--trace", "short.txt", "--policy", "lru", "--size", "100")
              .seconds());
    }
    Markdown.header(
        "A trace of 10,000 requests:", "Started by", "Bare JVM, s", "Pagelab, s", "Times as long");
    for (String way : List.of("jar", "launcher")) {
      Markdown.row(way, times.median("bare"), times.median(way), times.ratioText(way, "bare"));
    }
  }

  /** Runs libCacheSim and then Pagelab, and compares their miss ratios. */
  private List<Finished> sweepBoth(PeerTrace trace, List<Contender> policies, List<String> sizes) {
    Finished theirs =
        commands.cachesim(
            trace.file(), names(policies, Contender::libCacheSim), String.join(",", sizes));
    Finished ours = simulate(trace, policies, sizes, 2);
    List<MatchResult> ratios = MISS_RATIO.matcher(theirs.out()).results().toList();
    List<String> cells = ours.out().lines().skip(1).toList();
    if (ratios.size() != cells.size()) {
      throw new IllegalStateException("cannot read libCacheSim's results: " + theirs.out());
    }
    for (int i = 0; i < cells.size(); i++) {
      String[] fields = cells.get(i).split(",", -1);
      double difference =
          1 - Double.parseDouble(fields[6]) - Double.parseDouble(ratios.get(i).group(1));
      if (Contender.named(fields[1]).sameInLibCacheSim() && Math.abs(difference) > ROUNDING) {
        throw new IllegalStateException(
            "libCacheSim has " + ratios.get(i).group() + " for " + cells.get(i));
      }
    }
    return List.of(theirs, ours);
  }

  private Finished simulate(
      PeerTrace trace, List<Contender> policies, List<String> sizes, int threads) {
    return commands.pagelab(
        "simulate",
        "--trace",
        trace.file().getFileName().toString(),
        "--policy",
        names(policies, Contender::ours),
        "--size",
        String.join(",", sizes),
        "--threads",
        Integer.toString(threads),
        "--output",
        "csv");
  }

  private static String names(List<Contender> policies, Function<Contender, String> name) {
    return policies.stream().map(name).collect(Collectors.joining(","));
  }
}
