package io.pagelab.workloads.spi;

import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.util.HexFormat;

/**
 * A 64-bit checksum of requests as they were read: keys, order and writes. It is the same for a
 * trace in any format or compression, and tells of accidents, not of forgery.
 */
public final class Checksum {
  private static final long ODD = 0x9e3779b97f4a7c15L;

  private long state = ODD;
  private long requests;

  /** Reads to the end and closes the reader. */
  public static Checksum of(RequestReader reader) {
    try (reader) {
      var checksum = new Checksum();
      var batch = new RequestBatch();
      while (reader.read(batch)) {
        checksum.add(batch);
      }
      return checksum;
    }
  }

  public void add(RequestBatch batch) {
    long sum = state;
    for (int i = 0; i < batch.size(); i++) {
      int kind = (batch.isWrite(i) ? 1 : 0) | (batch.isNamed(i) ? 2 : 0);
      sum = Long.rotateLeft((sum ^ batch.key(i)) * ODD, 29) + kind * ODD;
    }
    state = sum;
    requests += batch.size();
  }

  public long requests() {
    return requests;
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(SeededRandom.mix(state + requests));
  }
}
