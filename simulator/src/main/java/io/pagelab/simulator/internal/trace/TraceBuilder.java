package io.pagelab.simulator.internal.trace;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.spi.Checksum;
import io.pagelab.workloads.spi.KeyTable;
import java.util.ArrayList;
import java.util.List;

/** Collects batches into a {@link Trace}. */
public final class TraceBuilder {
  // Chunks grow with the trace. The largest, header included, fills whole G1 regions: the collector
  // never copies such an array.
  private static final int SMALLEST_CHUNK = 4 * RequestBatch.CAPACITY;
  private static final int LARGEST_CHUNK = (1 << 21) - 16;

  private final boolean hinted;
  private final KeyTable table = new KeyTable();
  private final Checksum checksum = new Checksum();
  private final List<Chunk> chunks = new ArrayList<>();
  private long length;

  public TraceBuilder(boolean hinted) {
    this.hinted = hinted;
  }

  public void add(RequestBatch batch) {
    if (beginsChunk(batch)) {
      int capacity = (int) Math.min(LARGEST_CHUNK, Math.max(SMALLEST_CHUNK, length));
      chunks.add(new Chunk(capacity, hinted));
    }
    chunks.get(chunks.size() - 1).append(batch, table);
    checksum.add(batch);
    length += batch.size();
  }

  /** Whether adding this batch leaves the chunks so far as they are. */
  public boolean beginsChunk(RequestBatch batch) {
    return chunks.isEmpty() || !chunks.get(chunks.size() - 1).hasRoomFor(batch);
  }

  public long length() {
    return length;
  }

  public int pages() {
    return table.pageLimit();
  }

  /** Returns the trace so far. More may be added only from a batch that begins a chunk. */
  public Trace build() {
    return new Trace(chunks, table, length, hinted, checksum.toString());
  }
}
