package io.pagelab.workloads.spi;

import io.pagelab.workloads.internal.queries.ClientQueries;
import io.pagelab.workloads.internal.queries.QuerySettings;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code queries} workload as a live database runs it: its table, and what each client asks. */
public final class Queries {
  /** The query that reads the whole table. Any other is the row to look up, from 0. */
  public static final int SCAN = ClientQueries.SCAN;

  private final QuerySettings settings;

  /** Throws an {@code InputException} unless the text is a {@code queries} spec. */
  public Queries(String spec) {
    settings = QuerySettings.parse(spec);
  }

  public int rows() {
    return settings.get(QuerySettings.ROWS);
  }

  public int rowsPerPage() {
    return settings.get(QuerySettings.ROWS_PER_PAGE);
  }

  public int clients() {
    return settings.get(QuerySettings.CLIENTS);
  }

  /** Whether a lookup has its row in its text, and not in a prepared statement's parameter. */
  public boolean isLiteral() {
    return settings.get(QuerySettings.STATEMENTS).equals("literal");
  }

  /** Returns each client's queries in order: those that the generator models for this seed. */
  public List<int[]> ofEachClient(long seed) {
    return IntStream.range(0, clients()).mapToObj(new ClientQueries(settings, seed)::of).toList();
  }
}
