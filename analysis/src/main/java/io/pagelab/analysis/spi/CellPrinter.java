package io.pagelab.analysis.spi;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.results.ResultFile;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.analysis.internal.views.Sensitivity;
import io.pagelab.core.spi.Columns;
import io.pagelab.core.spi.CsvText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What {@code simulate} prints. */
public final class CellPrinter {
  private static final int RATIO_DECIMALS = 12;
  private static final int TEXT_COLUMNS = 2;
  private static final List<String> COUNT_COLUMNS =
      List.of("workload", "policy", "size", "requests", "hits", "misses", "hit %");
  private static final List<String> MEAN_COLUMNS =
      List.of("workload", "policy", "size", "seeds", "hit %", "95% interval");
  private static final String GROWTH_NOTE =
      "* held more pages than its size, so its hit ratio is that of a larger cache\n";

  private CellPrinter() {}

  /** One row for each cell and seed. */
  public static String csv(List<Cell> cells) {
    var csv =
        new StringBuilder(
            "workload,policy,size,requests,hits,misses,hit_ratio,write_backs,seed,size_spec,checksum,peak_pages,policy_revision,untrained\n");
    for (Cell cell : cells) {
      csv.append(
          CsvText.row(
              cell.workload(),
              cell.policy(),
              cell.size(),
              cell.requests(),
              cell.hits(),
              cell.misses(),
              ratio(cell, RATIO_DECIMALS).stripTrailingZeros().toPlainString(),
              cell.writeBacks(),
              cell.seed(),
              cell.sizeSpec(),
              cell.checksum(),
              Objects.toString(cell.peakPages(), ""),
              Objects.toString(cell.revision(), ""),
              cell.untrained() ? 1 : 0));
    }
    return csv.toString();
  }

  /**
   * One row for each cell; over several seeds, the mean and its interval. If a cache grew past its
   * size, all show their peak.
   */
  public static String table(List<Cell> cells) {
    Map<List<String>, List<Cell>> bySetting =
        Groups.by(cells, cell -> List.of(cell.workload(), cell.policy(), cell.sizeSpec()));
    boolean single = bySetting.size() == cells.size();
    boolean writes = single && cells.stream().anyMatch(cell -> cell.writeBacks() > 0);
    boolean grew = cells.stream().anyMatch(Cell::grew);
    var header = new ArrayList<>(single ? COUNT_COLUMNS : MEAN_COLUMNS);
    if (writes) {
      header.add("write-backs");
    }
    if (grew) {
      header.add("peak pages");
    }
    var rows = new ArrayList<List<String>>(List.of(header));
    for (List<Cell> seeds : bySetting.values()) {
      var row = new ArrayList<>(single ? countRow(seeds.get(0)) : meanRow(seeds));
      if (writes) {
        row.add(Long.toString(seeds.get(0).writeBacks()));
      }
      if (grew) {
        row.add(peak(seeds));
      }
      rows.add(row);
    }
    return Columns.text(rows, column -> column >= TEXT_COLUMNS) + (grew ? GROWTH_NOTE : "");
  }

  /** Lines on the best setting of each swept policy; none if nothing is swept. */
  public static List<String> bestSettings(List<Cell> cells) {
    if (cells.stream().noneMatch(cell -> cell.policy().contains("="))) {
      return List.of();
    }
    var results = new SimulationResults(Map.of(), cells, List.of());
    var file = new ResultFile(Path.of("-"), List.of(), results);
    return Sensitivity.allLines(Sensitivity.of(Dataset.of(List.of(file), Map.of())));
  }

  /** The highest over the seeds, with a star if any of them grew. */
  private static String peak(List<Cell> seeds) {
    return (seeds.stream().anyMatch(Cell::grew) ? "*" : "")
        + seeds.stream()
            .map(Cell::peakPages)
            .filter(Objects::nonNull)
            .max(Long::compare)
            .map(String::valueOf)
            .orElse("");
  }

  private static List<String> countRow(Cell cell) {
    String pages = Long.toString(cell.size());
    return List.of(
        cell.workload(),
        cell.policy(),
        pages.equals(cell.sizeSpec()) ? pages : pages + " (" + cell.sizeSpec() + ")",
        Long.toString(cell.requests()),
        Long.toString(cell.hits()),
        Long.toString(cell.misses()),
        ratio(cell, 4).movePointRight(2).toPlainString());
  }

  private static List<String> meanRow(List<Cell> seeds) {
    Cell first = seeds.get(0);
    double[] percent =
        seeds.stream().mapToDouble(cell -> 100.0 * cell.hits() / cell.requests()).toArray();
    Estimate mean = Term.of(Samples.of(first, percent)).estimate();
    return List.of(
        first.workload(),
        first.policy(),
        first.sizeSpec(),
        Integer.toString(seeds.size()),
        String.format(Locale.ROOT, "%.2f", mean.value()),
        Double.isNaN(mean.low())
            ? "no interval"
            : String.format(Locale.ROOT, "%.2f to %.2f", mean.low(), mean.high()));
  }

  private static BigDecimal ratio(Cell cell, int decimals) {
    return BigDecimal.valueOf(cell.hits())
        .divide(BigDecimal.valueOf(cell.requests()), decimals, RoundingMode.HALF_EVEN);
  }
}
