package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.Reading.orNone;
import static io.pagelab.workloads.internal.formats.RowLayout.NO_COLUMN;

import java.util.Arrays;
import java.util.List;

/**
 * Tells of the columns that a table has, and that the user's flags or a convention leave unread.
 */
final class TableNotes {
  private final Suspects suspects;
  private final RowLayout layout;
  private final TableColumns columns;
  private final Source source;
  private final int length;

  TableNotes(Suspects suspects, Source source) {
    this.suspects = suspects;
    this.source = source;
    layout = suspects.layout;
    columns = layout.columns;
    length = suspects.lengths().stream().findFirst().orElse(NO_COLUMN);
  }

  /** What the header and the first rows show. */
  void tell() {
    boolean sized =
        length != NO_COLUMN
            && layout.length == NO_COLUMN
            && !layout.isTyped(FormatOptions.LENGTH_COLUMN);
    String page = suspects.page == NO_COLUMN ? "" : columns.title(suspects.page);
    if (sized && layout.offset != NO_COLUMN) {
      source.warn(
          "each row touches one page, whatever its "
              + columns.describe(length)
              + "; --length-column reads a length");
    } else if (sized && ColumnNames.isFirstBlock(page)) {
      source.note("each row is one request, for its first block; " + toSplit(length));
    } else if (isOffset(page) && (sized || Role.unitOf(page, 2) <= 1)) {
      source.warn("the keys are offsets that were not split into pages; " + toSplit(length));
    } else if (sized) {
      source.noteSizes();
    }
    if (layout.op == NO_COLUMN && !layout.isTyped(FormatOptions.OP_COLUMN)) {
      for (int column = 0; column < columns.leastWidth(); column++) {
        warnOfWrites(column);
      }
    }
  }

  /** A key's usual names spare a plain table the loading of all that {@link Role} knows. */
  private static boolean isOffset(String title) {
    return !ColumnNames.isKey(ColumnNames.plain(title)) && Role.of(title) == Role.OFFSET;
  }

  private void warnOfWrites(int column) {
    List<String> values = columns.values(column);
    if (!layout.reads(column)
        && Suspects.isOperations(values)
        && values.stream().anyMatch(word -> Operations.BY_WORD.of(word) == Operations.WRITE)) {
      source.warn(
          "all requests count as reads, though "
              + columns.describe(column)
              + " seems to tell writes; give --op-column "
              + columns.flagValue(column));
    }
  }

  void warnOf(Suspect suspect) {
    int column = suspect.column();
    String mend =
        switch (suspect.role()) {
          case COUNT ->
              Reading.keyedBy(List.of(), columns, source).repeatedBy(column).advice()
                  + orNone("count");
          case OFFSET -> asRead().from(column, length).advice() + orNone("offset");
          case SIZE, LENGTH -> toSplit(column) + orNone("length");
          case END -> "add a column with the length" + orNone("length");
          default -> "without --key-column, which names the device, there is only one";
        };
    source.warn(
        columns.describe(column)
            + " is ignored, and may "
            + Advice.doubt(suspect.role())
            + "; "
            + mend);
  }

  private String toSplit(int lengthColumn) {
    return "to split rows into pages"
        + (suspects.settled ? " in place of this key, " : ", ")
        + asRead().split(lengthColumn).advice();
  }

  private Reading asRead() {
    return Reading.keyedBy(Arrays.stream(layout.key).boxed().toList(), columns, source);
  }
}
