package io.pagelab.peers.internal;

import io.pagelab.bench.spi.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code peers/compare} runs. */
@Command(
    name = "peers/compare",
    description = "Measures Pagelab beside libCacheSim and Caffeine's simulator.")
public final class Comparison implements Callable<Integer> {
  private enum Part {
    START,
    SWEEP,
    SINGLE,
    REPLAY,
    POLICIES
  }

  private final Path root = Path.of(System.getProperty("pagelab.root", ""));

  @Parameters(paramLabel = "CACHESIM", description = "An installed cachesim binary of libCacheSim.")
  private Path cachesim = Path.of("");

  @Option(names = "--rounds", description = "Alternating runs of each side (default: 5).")
  private int rounds = 5;

  @Option(
      names = "--parts",
      split = ",",
      description = "Of ${COMPLETION-CANDIDATES} (default: all).")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--work",
      description = "A folder for 1 GB of traces (default: peers/target/work).")
  private Path work = root.resolve("peers/target/work");

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Comparison())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    for (Path program : List.of(cachesim, Commands.TIME)) {
      if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
        System.err.println(
            program + " is not a program; the comparison needs cachesim and GNU time");
        return CommandLine.ExitCode.USAGE;
      }
    }
    if (rounds < 1) {
      System.err.println("--rounds must be at least 1");
      return CommandLine.ExitCode.USAGE;
    }
    var commands =
        new Commands(
            root, cachesim.toAbsolutePath(), Files.createDirectories(work.toAbsolutePath()));
    List<PeerTrace> traces = PeerTrace.unpack(commands);
    var processes = new WholeProcesses(commands, rounds);
    var replays = new Replays(rounds);
    processes.checkAgreement(traces.get(1));
    replays.checkAgreement(traces.get(1));
    Map<String, String> machine = Shell.machine();
    System.out.printf(
        "The peers' misses agree with ours. %s, %s cores, %s, %s; medians of %d rounds.%n",
        machine.get("cpu"), machine.get("cores"), machine.get("os"), machine.get("java"), rounds);
    for (Part part : parts) {
      switch (part) {
        case START -> processes.startUp();
        case SWEEP -> processes.sweeps(traces);
        case SINGLE -> processes.singles(traces.get(0));
        case REPLAY -> traces.forEach(replays::run);
        case POLICIES -> new Costs(rounds).run(traces.get(0));
      }
    }
    return 0;
  }
}
