package io.pagelab.simulator.internal.sweep;

import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.internal.sweep.Extent.Fit;
import io.pagelab.simulator.internal.trace.ReadAhead;
import io.pagelab.simulator.internal.trace.Trace;
import io.pagelab.simulator.internal.trace.TraceBuilder;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.FileWorkload;
import io.pagelab.workloads.spi.KeyTable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what a plan needs to know of a trace, by reading it into memory. It gives up as soon as
 * it is plain that the trace will not fit.
 */
final class Survey {
  private final Workload workload;
  private final long seed;
  private final List<Cell> cells;
  private final Room room;
  private final int bytesPerRequest;
  private long requests;
  private long pages;
  private @Nullable Trace trace;

  /** All the requests of a pipe whose beginning was read here. */
  private @Nullable RequestReader interrupted;

  Survey(Workload workload, long seed, List<Cell> cells, Room room) {
    this.workload = workload;
    this.seed = seed;
    this.cells = cells;
    this.room = room;
    this.bytesPerRequest = Memory.bytesPerRequest(cells);
  }

  Extent take(HeadStart headStart) {
    boolean repeatable = workload.isRepeatable();
    if (room.isShared() && !repeatable) {
      // If it did not fit its share, it could not be read again.
      return extent(Fit.TOO_LARGE, false);
    }
    if (!room.isShared() && cells.size() == 1 && cells.get(0).canStartEarly()) {
      // One cache is quicker with a key table of its own size than with the whole trace numbered.
      return extent(Fit.NOT_WORTH_HOLDING, false);
    }
    requests = repeatable ? workload.length(seed).orElse(0) : 0;
    try {
      if (fits(requests, 0) && load(headStart)) {
        return extent(Fit.HELD, true);
      }
    } finally {
      headStart.stop(trace != null);
    }
    return extent(Fit.TOO_LARGE, !room.isShared() && repeatable && countForStreaming());
  }

  /** The trace, if it is held. */
  Trace trace() {
    return Objects.requireNonNull(trace);
  }

  /** Starts a pass over a trace that is not held; a pipe gives only one. */
  RequestReader newPass() {
    return interrupted != null ? interrupted : ahead(workload.open(seed));
  }

  private Extent extent(Fit fit, boolean pagesCounted) {
    return new Extent(fit, requests, pages, pagesCounted, workload.isRepeatable());
  }

  private boolean fits(long length, long distinct) {
    return Memory.dense(length, bytesPerRequest, distinct, room.cachesEach()) <= room.bytes();
  }

  private boolean load(HeadStart headStart) {
    var builder = new TraceBuilder(Cell.anyNeeds(cells, Need.HINTS));
    FileWorkload file = workload instanceof FileWorkload itself ? itself : null;
    RequestReader reader = ahead(file == null ? workload.open(seed) : file.openUncounted());
    try {
      for (var batch = new RequestBatch(); reader.read(batch); ) {
        if (builder.beginsChunk(batch)) {
          headStart.onLonger(
              builder.build(),
              Memory.cachesBeside(builder.length(), bytesPerRequest, pages, room.bytes()));
        }
        builder.add(batch);
        pages = builder.pages();
        if (!fits(builder.length(), pages)) {
          requests = Math.max(requests, builder.length());
          interrupted = workload.isRepeatable() ? null : join(builder.build().reader(), reader);
          return false;
        }
      }
    } finally {
      if (interrupted == null) {
        reader.close();
      }
    }
    if (file != null) {
      file.describeWith(pages);
    }
    requests = builder.length();
    trace = builder.build();
    return true;
  }

  /**
   * Counts the pages for a size in %, and the requests to say what an offline policy would need.
   * Returns whether the pages are now known.
   */
  private boolean countForStreaming() {
    boolean wantsPages = cells.stream().anyMatch(cell -> cell.size().isShare());
    boolean wantsLength = Cell.anyNeeds(cells, Need.FUTURE) && workload.length(seed).isEmpty();
    if (!wantsPages && !wantsLength) {
      return false;
    }
    KeyTable table = wantsPages ? new KeyTable() : null;
    var numbered = new int[RequestBatch.CAPACITY];
    long length = 0;
    try (RequestReader reader = newPass()) {
      for (var batch = new RequestBatch(); (table != null || wantsLength) && reader.read(batch); ) {
        length += batch.size();
        if (table != null) {
          table.number(batch, numbered, 0);
          pages = Math.max(pages, table.pageLimit());
          table = table.pageLimit() * Memory.NUMBERING_BYTES_PER_PAGE > room.bytes() ? null : table;
        }
      }
    }
    requests = Math.max(requests, length);
    return table != null;
  }

  private RequestReader ahead(RequestReader source) {
    return room.threadsEach() > 1 ? new ReadAhead(source) : source;
  }

  private static RequestReader join(RequestReader beginning, RequestReader rest) {
    return new RequestReader() {
      @Override
      public boolean read(RequestBatch batch) {
        return beginning.read(batch) || rest.read(batch);
      }

      @Override
      public void close() {
        rest.close();
      }
    };
  }
}
