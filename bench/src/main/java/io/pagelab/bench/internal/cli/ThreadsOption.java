package io.pagelab.bench.internal.cli;

import io.pagelab.core.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} flag. */
final class ThreadsOption {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads that simulate (default: all cores). Counts do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }
}
