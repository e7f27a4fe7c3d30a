package io.pagelab.simulator.internal.trace;

import io.pagelab.core.InputException;
import io.pagelab.workloads.spi.Requests;
import java.util.Arrays;

/**
 * For each request of a trace, where its page is requested next. Computed, never read from a file.
 */
public final class NextUse {
  /** The longest trace whose future can be known. */
  public static final int MAX_REQUESTS = 2_000_000_000;

  /** The position of a request that never comes. */
  public static final long NEVER = Long.MAX_VALUE;

  private static final int NO_GAP = 0;

  private final int[] gaps;

  private NextUse(Trace trace, boolean cyclic) {
    if (trace.length() > MAX_REQUESTS) {
      throw new InputException(
          "an offline policy takes at most " + MAX_REQUESTS + " requests; use --limit");
    }
    gaps = new int[(int) trace.length()];
    var latest = new int[trace.pages()];
    Arrays.fill(latest, -1);
    link(trace, latest);
    if (cyclic) {
      // A second lap links each page's last request, a lap earlier, to its first.
      Arrays.setAll(latest, page -> latest[page] - gaps.length);
      wrap(trace, latest);
    }
  }

  static NextUse of(Trace trace) {
    return new NextUse(trace, false);
  }

  /** The future of a trace that starts again when it ends. */
  public static NextUse ofRepeated(Trace trace) {
    return new NextUse(trace, true);
  }

  /** Returns the position of the next request for the page requested at {@code position}. */
  public long after(long position) {
    int gap = gaps[(int) (position < gaps.length ? position : position % gaps.length)];
    return gap == NO_GAP ? NEVER : position + gap;
  }

  private void link(Trace trace, int[] latest) {
    int position = 0;
    for (Chunk chunk : trace.chunks()) {
      int[] requests = chunk.requests();
      for (int i = 0; i < chunk.size(); i++, position++) {
        int page = Requests.page(requests[i]);
        if (latest[page] >= 0) {
          gaps[latest[page]] = position - latest[page];
        }
        latest[page] = position;
      }
    }
  }

  private void wrap(Trace trace, int[] lapEarlier) {
    int position = 0;
    for (Chunk chunk : trace.chunks()) {
      for (int i = 0; i < chunk.size(); i++, position++) {
        int page = Requests.page(chunk.requests()[i]);
        if (lapEarlier[page] < 0) {
          gaps[lapEarlier[page] + gaps.length] = position - lapEarlier[page];
          lapEarlier[page] = 0;
        }
      }
    }
  }
}
