package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Failure;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one cell as text, from JSON or CSV, and their checks.
 *
 * @param position the start of an error message
 */
record CellFields(String position, Map<String, String> fields) {
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([., \\u00a0]\\d{3})+");

  Cell cell(Cell.@Nullable Windows windows) {
    var cell =
        new Cell(
            fields.getOrDefault("run", "-"),
            text("workload"),
            text("policy"),
            revision(),
            count("size"),
            fields.getOrDefault("size_spec", Long.toString(count("size"))),
            seed(),
            fields.getOrDefault("checksum", ""),
            count("requests"),
            count("hits"),
            count("misses"),
            fields.containsKey("write_backs") ? count("write_backs") : 0,
            fields.containsKey("peak_pages") ? count("peak_pages") : null,
            fields.containsKey(Cell.UNTRAINED) && count(Cell.UNTRAINED) > 0,
            windows);
    if (cell.requests() - cell.hits() != cell.misses()) {
      throw new InputException(position + "hits and misses do not add up to the requests");
    }
    if (windows != null && windows.hits().size() > (cell.requests() - 1) / windows.requests() + 1) {
      throw new InputException(position + "there are more windows than the requests fill");
    }
    return cell;
  }

  Failure failure() {
    return new Failure(
        fields.getOrDefault("run", "-"),
        text("workload"),
        text("policy"),
        text("size_spec"),
        seed(),
        text("message"));
  }

  private @Nullable Integer revision() {
    return fields.containsKey(Revisions.COLUMN)
        ? StoredRevisions.checked(whole(Revisions.COLUMN), position)
        : null;
  }

  private long seed() {
    return fields.containsKey("seed") ? whole("seed") : 1;
  }

  private String text(String name) {
    String text = fields.get(name);
    if (text == null) {
      throw new InputException(position + "'" + name + "' is missing");
    }
    return text;
  }

  private long whole(String name) {
    if (THOUSANDS.matcher(text(name)).matches()) {
      throw new InputException(
          "%s'%s' is '%s'; write it with no thousands separator"
              .formatted(position, name, text(name)));
    }
    try {
      return Decimals.parse(text(name).strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InputException(
          position + "'" + name + "' must be a whole number, not '" + text(name) + "'", e);
    }
  }

  private long count(String name) {
    long value = whole(name);
    if (value < 0) {
      throw new InputException(position + "'" + name + "' must not be below 0");
    }
    return value;
  }
}
