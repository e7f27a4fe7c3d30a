package io.pagelab.workloads.internal.profile;

import io.pagelab.workloads.spi.MissCurve;
import java.util.Arrays;

/**
 * LRU stack distances in one pass (Mattson et al.; Bennett and Kruskal). Each page marks the time
 * of its last request; a request's distance is the number of marks from its page's own onward.
 * Times are renumbered when they run out, so memory follows the pages and not the requests.
 */
final class StackDistances {
  private static final int FIRST_WORDS = 64;

  /** For each page, the time of its last request. */
  private int[] lastUse = new int[Long.SIZE];

  private long[] marks = new long[FIRST_WORDS];

  /**
   * A Fenwick tree of the number of marks in each word; small enough to stay in the CPU's cache.
   */
  private int[] tree = new int[FIRST_WORDS + 1];

  private long[] requestsAtDistance = new long[Long.SIZE + 1];
  private int now;
  private int pages;
  private long requests;

  /** Notes a request. Pages must be numbered from 0 in order of first use. */
  void add(int page) {
    if (now == marks.length * Long.SIZE) {
      renumber();
    }
    requests++;
    if (page == pages) {
      if (pages++ == lastUse.length) {
        lastUse = Arrays.copyOf(lastUse, 2 * lastUse.length);
        requestsAtDistance = Arrays.copyOf(requestsAtDistance, lastUse.length + 1);
      }
    } else {
      requestsAtDistance[pages - marksBefore(lastUse[page])]++;
      flip(lastUse[page], -1);
    }
    lastUse[page] = now;
    flip(now++, 1);
  }

  MissCurve curve() {
    long[] hits = Arrays.copyOf(requestsAtDistance, pages + 1);
    for (int size = 1; size <= pages; size++) {
      hits[size] += hits[size - 1];
    }
    return new MissCurve(hits, requests);
  }

  private int marksBefore(int time) {
    int word = time / Long.SIZE;
    int count = Long.bitCount(marks[word] & ((1L << time) - 1));
    for (int node = word; node > 0; node &= node - 1) {
      count += tree[node];
    }
    return count;
  }

  private void flip(int time, int change) {
    int word = time / Long.SIZE;
    marks[word] ^= 1L << time;
    for (int node = word + 1; node < tree.length; node += node & -node) {
      tree[node] += change;
    }
  }

  /** Closes the gaps, and leaves room for three times as many requests as there are pages. */
  private void renumber() {
    for (int page = 0; page < pages; page++) {
      lastUse[page] = marksBefore(lastUse[page]);
    }
    marks = new long[Math.max(FIRST_WORDS, pages / (Long.SIZE / 4) + 1)];
    tree = new int[marks.length + 1];
    for (now = 0; now < pages; now++) {
      flip(now, 1);
    }
  }
}
