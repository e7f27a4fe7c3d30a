package io.pagelab.bench.internal.explain;

import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Traces;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** The requests to explain, and the text of each page. */
record Script(HeldTrace trace, IntFunction<String> labels) {
  private static final Pattern SEPARATORS = Pattern.compile("[\\p{Z}\\s,;]+");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,20}");
  private static final Pattern PLAIN_NAME = Pattern.compile("[^#\\p{C}\\p{Z}\\x{FFFD}]+");
  private static final String WRITE = ":w";
  private static final String READ = ":r";

  /**
   * Reads keys as typed, such as {@code 7,0,A,0:w}. A number is the key that a trace's would be.
   */
  static Script ofKeys(String typed) {
    var batches = new ArrayDeque<>(List.of(new RequestBatch()));
    var labels = new ArrayList<String>();
    var pages = new HashMap<String, Integer>();
    for (String word : SEPARATORS.splitAsStream(typed).filter(part -> !part.isEmpty()).toList()) {
      boolean write = word.toLowerCase(Locale.ROOT).endsWith(WRITE);
      boolean marked = write || word.toLowerCase(Locale.ROOT).endsWith(READ);
      String key = marked ? word.substring(0, word.length() - WRITE.length()) : word;
      if (key.isEmpty()) {
        throw new InputException("--keys has '" + word + "' with no key before it; write 7" + word);
      }
      boolean numbered =
          NUMBER.matcher(key).matches() && new BigInteger(key).bitLength() <= Long.SIZE;
      String label = numbered ? new BigInteger(key).toString() : key;
      if (pages.putIfAbsent(label, labels.size()) == null) {
        labels.add(label);
      }
      if (batches.getLast().isFull()) {
        batches.add(new RequestBatch());
      }
      RequestBatch batch = batches.getLast();
      if (numbered) {
        batch.add(Long.parseUnsignedLong(label), write);
      } else {
        batch.addNamed(pages.getOrDefault(label, 0), write);
      }
    }
    if (labels.isEmpty()) {
      throw new InputException("--keys names no page; write for instance --keys 7,0,1,2,0,3");
    }
    RequestReader reader =
        batch -> {
          batch.copyFrom(batches.isEmpty() ? new RequestBatch() : batches.remove());
          return batch.size() > 0;
        };
    return new Script(HeldTrace.read(reader, false, Long.MAX_VALUE), List.copyOf(labels)::get);
  }

  /** Reads a workload until it has more than {@code needed} requests, or ends. */
  static Script of(Workload workload, long seed, long needed) {
    HeldTrace trace = HeldTrace.read(workload.open(seed), workload.hasHints(), needed);
    var labels = new HashMap<Integer, String>();
    return new Script(trace, page -> labels.computeIfAbsent(page, each -> label(trace, each)));
  }

  /** Readers do not keep the text of a long name, so such a page goes by its order of first use. */
  private static String label(HeldTrace trace, int page) {
    long key = trace.key(page);
    return trace.isNamed(page)
        ? Traces.nameOf(key).filter(PLAIN_NAME.asMatchPredicate()).orElse("#" + (page + 1))
        : Long.toUnsignedString(key);
  }
}
