package io.pagelab.simulator.internal.trace;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.spi.KeyTable;
import io.pagelab.workloads.spi.Requests;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Requests held in memory, their keys numbered in order of first use. Threads may share one. */
public final class Trace {
  private final List<Chunk> chunks;
  private final long[] keys;
  private final BitSet named;
  private final int pages;
  private final long length;
  private final boolean hinted;
  private final String checksum;
  private @Nullable NextUse future;

  Trace(List<Chunk> chunks, KeyTable table, long length, boolean hinted, String checksum) {
    this.chunks = List.copyOf(chunks);
    this.keys = table.keys();
    this.named = table.named();
    this.pages = table.pageLimit();
    this.length = length;
    this.hinted = hinted;
    this.checksum = checksum;
  }

  public List<Chunk> chunks() {
    return chunks;
  }

  /** The number of distinct pages; they are numbered from 0. */
  public int pages() {
    return pages;
  }

  public long length() {
    return length;
  }

  public long key(int page) {
    return keys[page];
  }

  public boolean isNamed(int page) {
    return named.get(page);
  }

  public String checksum() {
    return checksum;
  }

  /** What an offline policy needs; it is worked out on first use. */
  public synchronized NextUse future() {
    if (future == null) {
      future = NextUse.of(this);
    }
    return future;
  }

  /** Gives the requests back with their keys. The reader lets go of each chunk that it has read. */
  public RequestReader reader() {
    return new KeyedReader(new ArrayDeque<>(chunks), keys, named, hinted);
  }

  private static final class KeyedReader implements RequestReader {
    private final ArrayDeque<Chunk> unread;
    private final long[] keys;
    private final BitSet named;
    private final boolean hinted;
    private int next;

    KeyedReader(ArrayDeque<Chunk> unread, long[] keys, BitSet named, boolean hinted) {
      this.unread = unread;
      this.keys = keys;
      this.named = named;
      this.hinted = hinted;
    }

    @Override
    public boolean read(RequestBatch batch) {
      batch.clear();
      while (!batch.isFull() && !unread.isEmpty()) {
        Chunk chunk = unread.getFirst();
        int page = Requests.page(chunk.requests()[next]);
        boolean write = Requests.isWrite(chunk.requests()[next]);
        if (hinted) {
          batch.add(keys[page], write, chunk.hint(next));
        } else if (named.get(page)) {
          batch.addNamed(keys[page], write);
        } else {
          batch.add(keys[page], write);
        }
        if (++next == chunk.size()) {
          unread.removeFirst();
          next = 0;
        }
      }
      return batch.size() > 0;
    }
  }
}
