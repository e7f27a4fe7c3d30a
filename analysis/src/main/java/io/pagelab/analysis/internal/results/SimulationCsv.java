package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.CsvText;
import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads {@code simulate --output csv}, also after a spreadsheet has saved it again. */
final class SimulationCsv {
  private static final List<String> REQUIRED =
      List.of("workload", "policy", "size", "requests", "hits", "misses");
  private static final int HEADER_WITHIN = 8192;

  private record Header(char delimiter, int linesBefore) {}

  private SimulationCsv() {}

  static SimulationResults read(Path file, Reader text) throws IOException {
    Header header = skipToHeader(file, text);
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(header.delimiter()).get();
    CSVParser parser = format.builder().setIgnoreSurroundingSpaces(true).get().parse(text);
    var cells = new ArrayList<Cell>();
    List<String> names = List.of();
    try {
      for (CSVRecord row : parser) {
        String position =
            file + ":" + (header.linesBefore() + parser.getCurrentLineNumber()) + ": ";
        if (names.isEmpty()) {
          names = row.stream().map(SimulationCsv::columnName).toList();
        } else if (!row.stream().allMatch(String::isBlank)) {
          cells.add(new CellFields(position, fields(position, names, row)).cell(null));
        }
      }
    } catch (UncheckedIOException e) {
      long line = header.linesBefore() + parser.getCurrentLineNumber();
      throw new InputException(
          file + ":" + line + ": " + IoErrors.reason(Objects.requireNonNull(e.getCause())), e);
    }
    return new SimulationResults(Map.of(), cells, List.of());
  }

  private static Map<String, String> fields(String position, List<String> names, CSVRecord row) {
    if (row.stream().anyMatch(field -> field.contains(JsonInput.UNDECODABLE))) {
      throw new InputException(position + "not UTF-8 text; save the file as CSV UTF-8");
    }
    var fields = new HashMap<String, String>();
    for (int i = 0; i < Math.max(names.size(), row.size()); i++) {
      boolean named = i < names.size() && !names.get(i).isEmpty();
      boolean filled = i < row.size() && !row.get(i).isBlank();
      if (named ? i >= row.size() : filled && i >= names.size()) {
        throw new InputException(
            position + row.size() + " fields, where the header has " + names.size());
      }
      if (named
          && filled
          && fields.put(names.get(i), CsvText.restore(row.get(i).strip())) != null) {
        throw new InputException(position + "two columns are named '" + names.get(i) + "'");
      }
    }
    // Without this a cell whose seed was lost would be paired with seed 1.
    if (names.contains("seed") && !fields.containsKey("seed")) {
      throw new InputException(position + "'seed' is missing");
    }
    return fields;
  }

  private static Header skipToHeader(Path file, Reader text) throws IOException {
    text.mark(HEADER_WITHIN);
    var start = new StringBuilder();
    for (int c; start.length() < HEADER_WITHIN && (c = text.read()) >= 0; ) {
      start.append((char) c);
    }
    text.reset();
    String[] lines = start.toString().split("(?<=\n)|(?<=\r)(?!\n)", -1);
    for (int line = 0; line < lines.length; line++) {
      for (char delimiter : new char[] {',', ';', '\t', '|'}) {
        List<String> names =
            List.of(lines[line].split("[" + delimiter + "]", -1)).stream()
                .map(SimulationCsv::columnName)
                .toList();
        if (names.containsAll(REQUIRED)) {
          return new Header(delimiter, line);
        }
      }
      for (int i = 0; i < lines[line].length(); i++) {
        text.read();
      }
    }
    throw new InputException(
        file
            + ":1:1: neither JSON (run JMH with -rf json) nor CSV with the columns "
            + String.join(",", REQUIRED));
  }

  private static String columnName(String typed) {
    return typed.replace("\"", "").strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
  }
}
