package io.pagelab.workloads.spi;

/** A request as one int: the page's number, with the sign bit set for a write. */
public final class Requests {
  private Requests() {}

  public static int of(int page, boolean write) {
    return write ? page | Integer.MIN_VALUE : page;
  }

  public static int page(int request) {
    return request & Integer.MAX_VALUE;
  }

  public static boolean isWrite(int request) {
    return request < 0;
  }
}
