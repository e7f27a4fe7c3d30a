package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.run.ThisMachine;
import io.pagelab.bench.spi.Venue;
import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.Sweep;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code --threads} flag. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads that simulate (default: all cores). Counts do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Venue machine(CommandSpec command) {
    if (threads < 1 || threads > Sweep.MAX_THREADS) {
      throw new InputException(
          "--threads must be from 1 to " + Sweep.MAX_THREADS + ", not " + threads);
    }
    return new ThisMachine(threads, command.commandLine().getErr());
  }
}
