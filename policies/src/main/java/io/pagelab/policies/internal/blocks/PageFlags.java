package io.pagelab.policies.internal.blocks;

import io.pagelab.policies.PolicyHost;
import java.util.Arrays;

/** One flag for each page. Flags share no storage, so a concurrent hit may set one. */
public final class PageFlags {
  private final boolean multithreaded;
  private boolean[] flags = new boolean[0];

  public PageFlags(PolicyHost host) {
    multithreaded = host.isMultithreaded();
    host.onGrowth(pages -> flags = Arrays.copyOf(flags, pages));
  }

  public boolean get(int page) {
    return flags[page];
  }

  /** Returns the flag as 1 or 0, as it is shown. */
  public int bit(int page) {
    return flags[page] ? 1 : 0;
  }

  public void set(int page, boolean flag) {
    if (!multithreaded || flags[page] != flag) {
      flags[page] = flag;
    }
  }
}
