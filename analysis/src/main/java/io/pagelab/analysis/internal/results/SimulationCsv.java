package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.CsvText;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads {@code simulate --output csv}, also after a spreadsheet has saved it again. */
final class SimulationCsv {
  private static final List<String> REQUIRED =
      List.of("workload", "policy", "size", "requests", "hits", "misses");

  private SimulationCsv() {}

  static boolean isHeader(List<String> fields) {
    return fields.stream().map(SimulationCsv::columnName).toList().containsAll(REQUIRED);
  }

  static SimulationResults read(Path file, Reader text, CsvTable table) throws IOException {
    var cells = new ArrayList<Cell>();
    var names = new ArrayList<String>();
    table.read(
        file,
        text,
        (position, row) -> {
          if (names.isEmpty()) {
            row.forEach(typed -> names.add(columnName(typed)));
          } else {
            cells.add(new CellFields(position, fields(position, names, row)).cell(null));
          }
        });
    return new SimulationResults(Map.of(), cells, List.of());
  }

  private static Map<String, String> fields(String position, List<String> names, List<String> row) {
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

  private static String columnName(String typed) {
    return typed.replace("\"", "").strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
  }
}
