package io.pagelab.bench.internal.derby;

import io.pagelab.core.InputException;
import io.pagelab.workloads.spi.Queries;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * A table of the thesis: a primary key, and a text that leaves room for 1 or 10 rows a page.
 *
 * @param copy tells apart equal tables, each in a database of its own, that are open at once
 */
public record TestTable(int rows, int textLength, int copy) {
  static final String SCAN = "SELECT * FROM items";

  /** To be followed by a number or a parameter. */
  static final String LOOKUP = SCAN + " WHERE id=";

  private static final int MAX_ROWS = 1_000_000;

  public static TestTable of(Queries queries) {
    int rows = queries.rows();
    if (rows > MAX_ROWS) {
      throw new InputException("a live table has at most " + MAX_ROWS + " rows, not " + rows);
    }
    int perPage = queries.rowsPerPage();
    return switch (perPage) {
      case 1 -> new TestTable(rows, 3500, 0);
      case 10 -> new TestTable(rows, 310, 0);
      default -> throw new InputException("in live Derby rows-per-page is 1 or 10, not " + perPage);
    };
  }

  String databaseName() {
    return "items-" + rows + "-" + textLength + "-" + copy;
  }

  void fill(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE items (id INTEGER NOT NULL PRIMARY KEY, name VARCHAR(" + textLength + "))");
    }
    try (PreparedStatement insert = connection.prepareStatement("INSERT INTO items VALUES (?,?)")) {
      insert.setString(2, "x".repeat(textLength));
      for (int row = 0; row < rows; row++) {
        insert.setInt(1, row);
        insert.executeUpdate();
      }
    }
    connection.commit();
  }
}
