package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.PeekedStream;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a file: applies ops, then skip, then limit, refuses an empty result, and tells what
 * it read.
 */
final class Selection implements RequestReader {
  private final RequestReader records;
  private final PeekedStream bytes;
  private final Source source;
  private final boolean hinted;
  private final boolean reads;
  private final boolean writes;
  private long toSkip;
  private long allowed;
  private @Nullable RequestBatch unfiltered;
  private long decoded;
  private boolean delivered;
  private final @Nullable Census census;
  private final Consumer<Boolean> onEnd;
  private boolean underWay;

  /** Unless it fails, {@code onEnd} hears once whether the pass came to the last request. */
  Selection(
      Decoder decoder,
      PeekedStream bytes,
      Source source,
      @Nullable Census census,
      Consumer<Boolean> onEnd) {
    this.census = census;
    this.onEnd = onEnd;
    this.records = decoder.open(bytes);
    this.bytes = bytes;
    this.source = source;
    hinted = decoder.hasHints();
    FormatOptions options = source.options();
    reads = !options.is(FormatOptions.OPS, "writes");
    writes = !options.is(FormatOptions.OPS, "reads");
    toSkip = options.get(FormatOptions.SKIP);
    allowed = options.get(FormatOptions.LIMIT);
  }

  @Override
  public boolean read(RequestBatch batch) {
    boolean wasUnderWay = underWay;
    underWay = false;
    batch.clear();
    if (reads && writes && toSkip == 0 && allowed >= RequestBatch.CAPACITY) {
      records.read(batch);
      allowed -= batch.size();
    } else {
      readFiltered(batch);
    }
    delivered |= batch.size() > 0;
    if (!delivered) {
      throw source.refusal(
          "the trace holds no request"
              + (decoded == 0
                  ? ""
                  : " that --ops and --skip leave; it has " + decoded + " in all"));
    }
    underWay = batch.size() > 0;
    if (census != null) {
      census.add(batch);
    }
    if (wasUnderWay && !underWay) {
      onEnd.accept(true);
    }
    return underWay;
  }

  private void readFiltered(RequestBatch batch) {
    if (unfiltered == null) {
      unfiltered = new RequestBatch();
    }
    boolean more = true;
    while (more && allowed > 0 && batch.size() == 0) {
      try {
        more = records.read(unfiltered);
        copy(unfiltered, batch);
      } catch (InputException e) {
        // What is wrong beyond the limit does not matter.
        copy(unfiltered, batch);
        if (allowed > 0) {
          throw e;
        }
      }
    }
  }

  private void copy(RequestBatch from, RequestBatch to) {
    decoded += from.size();
    for (int i = 0; i < from.size() && allowed > 0; i++) {
      boolean write = from.isWrite(i);
      if (write ? !writes : !reads) {
        continue;
      }
      if (toSkip > 0) {
        toSkip--;
        continue;
      }
      allowed--;
      if (hinted) {
        to.add(from.key(i), write, from.hint(i));
      } else if (from.isNamed(i)) {
        to.addNamed(from.key(i), write);
      } else {
        to.add(from.key(i), write);
      }
    }
  }

  @Override
  public void close() {
    bytes.close();
    if (underWay) {
      underWay = false;
      onEnd.accept(false);
    }
  }
}
