package io.pagelab.bench.internal.sweep;

import io.pagelab.policies.PolicyType.Need;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.internal.dense.Trace;
import io.pagelab.workloads.internal.dense.TraceBuilder;
import io.pagelab.workloads.spi.FileWorkload;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a job's trace into memory, and gives up as soon as it is plain that it will not fit. */
final class TraceLoader implements AutoCloseable {
  /** Hears, on the loading thread, of longer and longer beginnings of the trace. */
  interface Listener {
    void onLonger(Trace beginning, long roomForCaches);
  }

  // A hint is a reference, and may be an object of its own.
  private static final int HINT_BYTES = 36;

  private final Workload workload;
  private final long seed;
  private final boolean readsAhead;
  private final boolean hinted;
  private final int bytesPerRequest;
  private @Nullable RequestReader reader;
  private @Nullable RequestReader alreadyRead;
  private long pagesSeen;

  TraceLoader(Workload workload, Scoreboard board, boolean readsAhead) {
    this.readsAhead = readsAhead;
    this.workload = workload;
    this.seed = board.job().seed();
    boolean hints = false;
    boolean future = false;
    for (int index : board.open()) {
      hints |= board.cell(index).needs(Need.HINTS);
      future |= board.cell(index).needs(Need.FUTURE);
    }
    this.hinted = hints;
    this.bytesPerRequest = Integer.BYTES * (future ? 2 : 1) + (hints ? HINT_BYTES : 0);
  }

  /** Returns the trace if it and so many caches fit the budget, else null. */
  @Nullable Trace loadWithin(long budget, int caches, Listener listener) {
    OptionalLong length = workload.length(seed);
    if (workload.isRepeatable() && length.isPresent() && bytesFor(length.getAsLong()) > budget) {
      return null;
    }
    var builder = new TraceBuilder(hinted);
    var batch = new RequestBatch();
    FileWorkload file = workload instanceof FileWorkload traceFile ? traceFile : null;
    reader = ahead(file == null ? workload.open(seed) : file.openUncounted());
    while (reader.read(batch)) {
      if (builder.beginsChunk(batch)) {
        Trace beginning = builder.build();
        listener.onLonger(beginning, roomForCaches(beginning, budget));
      }
      builder.add(batch);
      if (Memory.dense(builder.length(), bytesPerRequest, builder.pages(), caches) > budget) {
        pagesSeen = builder.pages();
        alreadyRead = workload.isRepeatable() ? null : builder.build().reader();
        return null;
      }
    }
    if (file != null) {
      file.describeWith(builder.pages());
    }
    return builder.build();
  }

  /** How many caches can replay the trace at once. */
  int cachesWithin(Trace trace, long budget, int threads) {
    return (int) Math.max(1, Math.min(threads, roomForCaches(trace, budget)));
  }

  private long roomForCaches(Trace trace, long budget) {
    long spare = budget - Memory.dense(trace.length(), bytesPerRequest, trace.pages(), 0);
    return spare / Math.max(1, trace.pages() * Memory.POLICY_BYTES_PER_PAGE);
  }

  /** The least that a trace of this length needs, by the pages seen before giving up. */
  long bytesFor(long requests) {
    return Memory.dense(requests, bytesPerRequest, pagesSeen, 1);
  }

  /** After giving up, returns all the requests; only once, if the workload cannot be repeated. */
  RequestReader fromStart() {
    RequestReader first = alreadyRead;
    if (first == null) {
      return ahead(workload.open(seed));
    }
    RequestReader rest = Objects.requireNonNull(reader);
    return batch -> first.read(batch) || rest.read(batch);
  }

  private RequestReader ahead(RequestReader source) {
    return readsAhead ? new ReadAhead(source) : source;
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
  }
}
