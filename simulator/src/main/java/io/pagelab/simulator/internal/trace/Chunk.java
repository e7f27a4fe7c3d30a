package io.pagelab.simulator.internal.trace;

import io.pagelab.core.AccessHint;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.spi.KeyTable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run of numbered {@link Requests}, with their hints if those are wanted. */
public final class Chunk {
  private final int[] requests;
  private final AccessHint @Nullable [] hints;
  private int size;

  public Chunk(int capacity, boolean hinted) {
    requests = new int[capacity];
    hints = hinted ? new AccessHint[capacity] : null;
  }

  /** The requests themselves, valid below {@link #size}; for reading only. */
  public int[] requests() {
    return requests;
  }

  public int size() {
    return size;
  }

  public AccessHint hint(int index) {
    return Objects.requireNonNull(hints, "the requests carry no hints")[index];
  }

  boolean hasRoomFor(RequestBatch batch) {
    return size + batch.size() <= requests.length;
  }

  public void clear() {
    size = 0;
  }

  /** Numbers a batch and appends it. */
  public void append(RequestBatch batch, KeyTable table) {
    table.number(batch, requests, size);
    if (hints != null) {
      for (int i = 0; i < batch.size(); i++) {
        hints[size + i] = batch.hint(i);
      }
    }
    size += batch.size();
  }
}
