package io.pagelab.analysis.internal.results;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Where a CSV table starts in its file, and what a spreadsheet may have made its delimiter. */
record CsvTable(char delimiter, int linesBefore) {
  /** Finds the header in the start of a file. */
  static Optional<CsvTable> find(String start, Predicate<List<String>> isHeader) {
    List<String> lines = start.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : new char[] {',', ';', '\t', '|'}) {
        if (isHeader.test(List.of(lines.get(line).split("[" + delimiter + "]", -1)))) {
          return Optional.of(new CsvTable(delimiter, line));
        }
      }
    }
    return Optional.empty();
  }

  /** Hands on the header and each row that is not blank, after the start of a message about it. */
  void read(Path file, Reader source, BiConsumer<String, List<String>> each) throws IOException {
    var text = new BufferedReader(source);
    for (int line = 0; line < linesBefore; line++) {
      text.readLine();
    }
    CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(text);
    try {
      for (CSVRecord row : parser) {
        if (!row.stream().allMatch(String::isBlank)) {
          each.accept(position(file, parser), row.toList());
        }
      }
    } catch (UncheckedIOException e) {
      throw new InputException(
          position(file, parser) + IoErrors.reason(Objects.requireNonNull(e.getCause())), e);
    }
  }

  private String position(Path file, CSVParser parser) {
    return file + ":" + (linesBefore + parser.getCurrentLineNumber()) + ": ";
  }
}
