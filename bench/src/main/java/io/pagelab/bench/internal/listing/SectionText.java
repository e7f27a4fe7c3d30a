package io.pagelab.bench.internal.listing;

import io.pagelab.bench.internal.listing.Section.Item;
import io.pagelab.core.Parameter;
import io.pagelab.core.spi.Decimals;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Writes sections for the terminal, as pages of the manual, or as one name a line. */
public enum SectionText {
  TEXT,
  MARKDOWN,
  NAMES;

  private static final int WIDTH = 80;

  public String of(List<Section> sections) {
    return sections.stream().map(this::of).collect(Collectors.joining(this == NAMES ? "" : "\n"));
  }

  private String of(Section section) {
    return switch (this) {
      case TEXT -> plain(section);
      case MARKDOWN -> markdown(section);
      case NAMES ->
          section.items().stream().map(item -> item.name() + "\n").collect(Collectors.joining());
    };
  }

  private static String plain(Section section) {
    var text = new StringBuilder(section.title()).append('\n');
    wrap(section.usage().replace("`", ""), 0, 0, text);
    var firstWith = new HashMap<Parameter<?>, String>();
    for (Item item : section.items()) {
      text.append("\n  ").append(item.name()).append('\n');
      wrap(item.summary(), 4, 4, text);
      item.facts().forEach((label, fact) -> wrap(label + ": " + fact, 4, 6, text));
      var shared = new StringBuilder();
      for (Parameter<?> parameter : item.parameters()) {
        String setting = parameter.name() + "=" + Decimals.text(parameter.defaultValue());
        if (firstWith.putIfAbsent(parameter, item.name()) == null) {
          wrap(
              setting + ": " + meaning(parameter) + " (" + parameter.legalValues() + ")",
              4,
              6,
              text);
        } else {
          shared.append(' ').append(setting);
        }
      }
      wrap(shared.isEmpty() ? "" : "As above:" + shared, 4, 6, text);
    }
    return text.toString();
  }

  private static String markdown(Section section) {
    String links =
        section.items().stream()
            .map(item -> "[`%1$s`](#%1$s)".formatted(item.name()))
            .collect(Collectors.joining(", "));
    return "# %s\n\n<!-- Made by: ./pagelab list %s --output markdown -->\n\n%s\n\n%s\n"
            .formatted(section.title(), section.name(), section.usage(), links)
        + section.items().stream().map(SectionText::markdown).collect(Collectors.joining());
  }

  private static String markdown(Item item) {
    var text = new StringBuilder("\n## " + item.name() + "\n\n" + escape(item.summary()) + "\n");
    text.append(item.facts().isEmpty() ? "" : "\n");
    item.facts()
        .forEach((label, fact) -> text.append("- **" + label + ":** " + escape(fact) + "\n"));
    if (!item.parameters().isEmpty()) {
      text.append("\n| Parameter | Default | Values | Meaning |\n|---|---|---|---|\n");
    }
    for (Parameter<?> parameter : item.parameters()) {
      text.append(
          "| `%s` | %s | %s | %s |\n"
              .formatted(
                  parameter.name(),
                  escape(Decimals.text(parameter.defaultValue())),
                  escape(parameter.legalValues()),
                  escape(meaning(parameter))));
    }
    return text.toString();
  }

  private static String meaning(Parameter<?> parameter) {
    return parameter.meaning().replaceFirst("\\.$", "");
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\*_|<\\[\\]&]", "\\\\$0").replaceAll("\\s+", " ");
  }

  private static void wrap(String paragraph, int indent, int hanging, StringBuilder text) {
    if (paragraph.isBlank()) {
      return;
    }
    var line = new StringBuilder(" ".repeat(indent));
    String gap = "";
    for (String word : paragraph.strip().split("\\s+", -1)) {
      if (!gap.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(hanging));
        gap = "";
      }
      line.append(gap).append(word);
      gap = " ";
    }
    text.append(line).append('\n');
  }
}
