package io.pagelab.policies.blocks;

import io.pagelab.policies.PolicyHost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The links of a family of up to 65,535 {@link PageQueue}s. A page is in at most one queue of a
 * table; a policy that has it in two at once uses two tables.
 */
public final class PageTable {
  static final char NO_QUEUE = 0;

  private final PolicyHost host;
  private final List<PageQueue> queues = new ArrayList<>();

  /** A page's two links lie side by side. */
  private int[] links = new int[0];

  /**
   * Which queue each page is in. Policies branch on this, so it is kept apart from the links, in an
   * array small enough to stay in the processor's cache.
   */
  private char[] tags = new char[0];

  public PageTable(PolicyHost host) {
    this.host = host;
    host.onGrowth(this::growTo);
  }

  private void growTo(int pages) {
    links = Arrays.copyOf(links, 2 * pages);
    tags = Arrays.copyOf(tags, pages);
    for (PageQueue queue : queues) {
      queue.useArrays(links, tags);
    }
  }

  /** Adds an empty queue; {@code explain} shows it under this name. */
  public PageQueue newQueue(String name) {
    if (queues.size() == Character.MAX_VALUE) {
      throw new IllegalStateException("a page table has at most 65,535 queues");
    }
    var queue = new PageQueue(host, (char) (queues.size() + 1), name);
    queue.useArrays(links, tags);
    queues.add(queue);
    return queue;
  }

  /** Whether the page is in any queue of this table. */
  public boolean contains(int page) {
    return tags[page] != NO_QUEUE;
  }

  static int previousOf(int page) {
    return 2 * page;
  }

  static int nextOf(int page) {
    return 2 * page + 1;
  }
}
