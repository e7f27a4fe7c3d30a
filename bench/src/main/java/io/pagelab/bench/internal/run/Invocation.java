package io.pagelab.bench.internal.run;

import java.io.PrintWriter;
import java.util.List;

/**
 * One call of a command.
 *
 * @param arguments the command's name and arguments, as typed
 * @param out for results
 * @param err for progress and messages
 */
public record Invocation(List<String> arguments, PrintWriter out, PrintWriter err) {
  public boolean isDebug() {
    return arguments.contains("--debug");
  }

  public boolean isVerbose() {
    return arguments.contains("--verbose");
  }
}
