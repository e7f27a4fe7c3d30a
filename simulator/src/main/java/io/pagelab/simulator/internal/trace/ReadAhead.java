package io.pagelab.simulator.internal.trace;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Decompresses and parses on a thread of its own, while the caller numbers or replays. */
public final class ReadAhead implements RequestReader {
  /** A shorter trace is read before a thread would have started. */
  private static final int BATCHES_WITHOUT_THREAD = 16;

  private static final int BUFFERED = 32;

  private final RequestReader source;
  private final ArrayDeque<RequestBatch> filled = new ArrayDeque<>();
  private final ArrayDeque<RequestBatch> empty = new ArrayDeque<>();
  private int readDirectly;
  private boolean started;
  private boolean ended;
  private boolean closed;
  private @Nullable Throwable failure;

  public ReadAhead(RequestReader source) {
    this.source = source;
  }

  @Override
  public boolean read(RequestBatch batch) {
    if (readDirectly < BATCHES_WITHOUT_THREAD) {
      readDirectly++;
      return source.read(batch);
    }
    if (!started) {
      start();
    }
    RequestBatch next = nextFilled();
    if (next == null) {
      batch.clear();
      return false;
    }
    batch.copyFrom(next);
    recycle(next);
    return true;
  }

  private void start() {
    started = true;
    for (int i = 0; i < BUFFERED; i++) {
      recycle(new RequestBatch());
    }
    var thread = new Thread(this::fill, "pagelab-reader");
    thread.setDaemon(true);
    thread.start();
  }

  private void fill() {
    Throwable cause = null;
    try (source) {
      for (var batch = nextEmpty(); batch != null && source.read(batch); batch = nextEmpty()) {
        deliver(batch);
      }
    } catch (RuntimeException | Error e) {
      cause = e;
    }
    end(cause);
  }

  // Each side wakes the other at half the buffer, since a wake-up costs as much as a batch.
  private synchronized void deliver(RequestBatch batch) {
    filled.add(batch);
    if (filled.size() == BUFFERED / 2) {
      notifyAll();
    }
  }

  private synchronized void recycle(RequestBatch batch) {
    empty.add(batch);
    if (empty.size() == BUFFERED / 2) {
      notifyAll();
    }
  }

  private synchronized @Nullable RequestBatch nextEmpty() {
    while (empty.isEmpty() && !closed) {
      await();
    }
    return closed ? null : empty.poll();
  }

  private synchronized @Nullable RequestBatch nextFilled() {
    while (filled.isEmpty() && !ended) {
      await();
    }
    if (filled.isEmpty() && failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (filled.isEmpty() && failure instanceof Error error) {
      throw error;
    }
    return filled.poll();
  }

  private synchronized void end(@Nullable Throwable cause) {
    failure = cause;
    ended = true;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void await() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("reading was interrupted", e);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    if (!started) {
      source.close();
    }
  }
}
