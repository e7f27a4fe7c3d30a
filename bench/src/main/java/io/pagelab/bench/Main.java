package io.pagelab.bench;

import io.pagelab.bench.spi.Shell;

/** The entry point of {@code benchmarks.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Shell.main(Shell.PAGELAB, arguments);
  }
}
