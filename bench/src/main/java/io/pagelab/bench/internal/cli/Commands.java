package io.pagelab.bench.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands by name. Only the one that is called is loaded, which keeps start-up short. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "simulate",
          "run",
          "reproduce",
          "matrix",
          "report",
          "compare",
          "check",
          "explain",
          "inspect",
          "convert",
          "mdadm",
          "list",
          "completion");

  private Commands() {}

  static @Nullable Object create(String name) {
    return switch (name) {
      case "mdadm" -> new MdadmCommand();
      case "report" -> new ReportCommand();
      case "compare" -> new CompareCommand();
      case "reproduce" -> new ReproduceCommand();
      case "run" -> new RunCommand();
      case "simulate" -> new SimulateCommand();
      case "matrix" -> new MatrixCommand();
      case "completion" -> new CompletionCommand();
      case "explain" -> new ExplainCommand();
      case "check" -> new CheckCommand();
      case "list" -> new ListCommand();
      case "inspect" -> new InspectCommand();
      case "convert" -> new ConvertCommand();
      default -> null;
    };
  }
}
