package io.pagelab.bench.internal.derby;

import io.pagelab.workloads.spi.Queries;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** One client's connection, in auto-commit mode as in the thesis. It checks every answer. */
public final class Session implements AutoCloseable {
  private final TestTable table;
  private final boolean literal;
  private final Connection connection;
  private final Statement statement;
  private @Nullable PreparedStatement lookup;

  /** With {@code literal}, a lookup has its row in its text, and each text must be compiled. */
  public Session(LiveDatabase database, boolean literal) throws SQLException {
    this.table = database.table();
    this.literal = literal;
    connection = database.connect();
    statement = connection.createStatement();
  }

  /** Runs one of {@link Queries}, and returns the number of characters fetched. */
  public long run(int query) throws SQLException {
    boolean scan = query == Queries.SCAN;
    int expectedRows = scan ? table.rows() : 1;
    long characters = 0;
    long ids = 0;
    try (ResultSet rows = scan ? statement.executeQuery(TestTable.SCAN) : lookUp(query)) {
      // Like the thesis's driver, a lookup does not ask for a second row.
      while ((scan || characters == 0) && rows.next()) {
        ids += rows.getInt(1);
        characters += rows.getString(2).length();
      }
    }
    long expectedIds = scan ? (long) expectedRows * (expectedRows - 1) / 2 : query;
    if (characters != (long) expectedRows * table.textLength() || ids != expectedIds) {
      throw new IllegalStateException(
          "Derby gave a wrong answer to " + (scan ? TestTable.SCAN : TestTable.LOOKUP + query));
    }
    return characters;
  }

  private ResultSet lookUp(int row) throws SQLException {
    if (literal) {
      return statement.executeQuery(TestTable.LOOKUP + row);
    }
    if (lookup == null) {
      lookup = connection.prepareStatement(TestTable.LOOKUP + "?");
    }
    lookup.setInt(1, row);
    return lookup.executeQuery();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
