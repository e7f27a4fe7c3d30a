package io.pagelab.policies.blocks;

import io.pagelab.policies.PolicyHost;
import java.util.Arrays;

/**
 * One int for each page, such as a reference bit or a count. Page numbers are reused, so set the
 * value whenever an unknown page arrives.
 */
public final class PageInts {
  private final boolean multithreaded;
  private int[] values = new int[0];

  public PageInts(PolicyHost host) {
    multithreaded = host.isMultithreaded();
    host.onGrowth(pages -> values = Arrays.copyOf(values, pages));
  }

  public int get(int page) {
    return values[page];
  }

  /** Safe in a concurrent hit. */
  public void set(int page, int value) {
    // On one thread the store is cheaper than a branch that cannot be predicted.
    if (!multithreaded || values[page] != value) {
      values[page] = value;
    }
  }
}
