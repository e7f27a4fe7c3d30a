package io.pagelab.bench.internal.cli;

import io.pagelab.core.Parameter;
import io.pagelab.core.spi.Spec;
import io.pagelab.workloads.spi.Catalogue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flags that say how a trace file is read. Each is also a key of the format spec. */
final class FormatFlags {
  /** The keys that have a flag, each with the label of its value. The formats describe them. */
  private static final List<String> FLAGS =
      List.of(
          "key-column C",
          "op-column C",
          "write-op VALUE",
          "count-column C",
          "offset-column C",
          "length-column C",
          "offset-unit BYTES",
          "length-unit BYTES",
          "separator comma|semicolon|tab|pipe|space",
          "header yes|no",
          "page-size BYTES",
          "instructions yes|no",
          "split yes|no",
          "ops all|reads|writes",
          "skip N");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "One that 'pagelab list formats' names (default: detected, where that is safe).")
  private String format = "auto";

  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  @CommandLine.Spec
  void declare(CommandSpec mixin) {
    for (String flag : FLAGS) {
      String[] keyAndLabel = flag.split(" ", -1);
      OptionSpec option =
          OptionSpec.builder("--" + keyAndLabel[0])
              .paramLabel(keyAndLabel[1])
              .description(description(Catalogue.formatParameter(keyAndLabel[0])))
              .type(String.class)
              .build();
      flags.put(keyAndLabel[0], option);
      mixin.addOption(option);
    }
  }

  private static String description(Parameter<?> parameter) {
    var text = new StringBuilder(parameter.meaning());
    text.setCharAt(0, Character.toUpperCase(text.charAt(0)));
    if (!parameter.defaultValue().equals("auto")) {
      text.append(" (default: ").append(parameter.defaultValue()).append(')');
    } else if (parameter.legalValues().contains("auto")) {
      text.append(" (default: detected)");
    }
    return text.append('.').toString();
  }

  /** Returns the spec for {@code Workloads.file}; it is {@code auto} if no flag was given. */
  String formatSpec(@Nullable String keys, @Nullable String limit) {
    Spec spec = Spec.parse(format);
    for (Map.Entry<String, OptionSpec> flag : flags.entrySet()) {
      spec = with(spec, flag.getKey(), flag.getValue().getValue());
    }
    return with(with(spec, "keys", keys), "limit", limit).toString();
  }

  private static Spec with(Spec spec, String key, @Nullable String value) {
    if (value == null) {
      return spec;
    }
    // A colon would end the value; column names are matched without their punctuation.
    return spec.with(
        key, (key.equals("separator") ? separatorName(value) : value).replace(':', ' '));
  }

  private static String separatorName(String typed) {
    return switch (typed) {
      case "," -> "comma";
      case ";" -> "semicolon";
      case "\t", "\\t" -> "tab";
      case "|" -> "pipe";
      case " " -> "space";
      default -> typed;
    };
  }
}
