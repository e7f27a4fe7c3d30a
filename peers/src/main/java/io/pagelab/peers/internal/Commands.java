package io.pagelab.peers.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs whole processes and measures them.
 *
 * @param root the checkout
 * @param work the folder for traces and scratch files
 */
record Commands(Path root, Path cachesim, Path work) {
  /** GNU time, which reports a process's peak resident memory and processor time. */
  static final Path TIME = Path.of("/usr/bin/time");

  /** A process that ended well. */
  record Finished(
      double seconds, double userSeconds, double systemSeconds, double megabytes, String out) {}

  Finished pagelab(String... arguments) {
    return run(List.of(root.resolve("pagelab").toString()), arguments);
  }

  Finished cachesim(Path trace, String policies, String sizes) {
    return run(
        List.of(cachesim.toString(), trace.toString(), "oracleGeneral", policies, sizes),
        "--ignore-obj-size",
        "1",
        "--num-thread",
        "2");
  }

  Finished java(String... arguments) {
    return run(
        List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()), arguments);
  }

  String jar() {
    return root.resolve("bench/target/benchmarks.jar").toString();
  }

  private Finished run(List<String> program, String... arguments) {
    // Two threads may each run a process at once.
    String name = Thread.currentThread().getName();
    Path usage = work.resolve(name + ".usage");
    Path out = work.resolve(name + ".out");
    Path err = work.resolve(name + ".err");
    var command =
        new ArrayList<>(List.of(TIME.toString(), "-f", "%U %S %M", "-o", usage.toString()));
    command.addAll(program);
    command.addAll(List.of(arguments));
    var process = new ProcessBuilder(command).directory(work.toFile());
    process.redirectOutput(out.toFile()).redirectError(err.toFile());
    try {
      long start = System.nanoTime();
      int exit = process.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (exit != 0) {
        throw new IllegalStateException(
            program + " ended with " + exit + ": " + Files.readString(err));
      }
      String[] used = Files.readString(usage).strip().split(" ", -1);
      return new Finished(
          seconds,
          Double.parseDouble(used[0]),
          Double.parseDouble(used[1]),
          Long.parseLong(used[2]) / 1024.0,
          Files.readString(out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
