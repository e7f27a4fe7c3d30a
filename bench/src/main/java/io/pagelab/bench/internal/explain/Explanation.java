package io.pagelab.bench.internal.explain;

import io.pagelab.bench.internal.run.Invocation;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.workloads.Workload;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Replays some requests under one policy, and shows its state after each.
 *
 * @param from the first request shown, counted from 1
 * @param limit the most requests shown; if null, all typed keys or the first of a workload
 * @param follow the page whose place is pointed out, if any
 * @param folder where all forms are written too, if anywhere
 */
public record Explanation(
    PolicySpec policy,
    CacheSize size,
    long seed,
    long from,
    @Nullable Long limit,
    @Nullable String follow,
    Form form,
    @Nullable Path folder,
    Invocation call) {
  private static final long USUAL_LIMIT = 1000;

  /** What is printed; a table is the text. */
  public enum Form {
    TEXT,
    TABLE,
    CSV,
    HTML
  }

  public Explanation {
    if (from < 1 || (limit != null && limit < 1)) {
      throw new InputException((from < 1 ? "--from" : "--limit") + " must be at least 1");
    }
  }

  /** Shows keys as typed, such as {@code 7,0,A,0:w}. */
  public void showKeys(String keys) {
    if (policy.type().needs(Need.HINTS)) {
      throw new InputException(
          policy.type().name() + " needs hints, which --keys has not; use --workload queries");
    }
    show(Script.ofKeys(keys), "", last(Long.MAX_VALUE));
  }

  public void show(Workload workload) {
    HeldTrace.requireFit(policy, workload);
    long last = last(USUAL_LIMIT);
    boolean needsAll = size.isShare() || policy.type().needs(Need.FUTURE);
    Script script = Script.of(workload, seed, needsAll ? Long.MAX_VALUE : last);
    show(script, " on " + workload.name() + ", seed " + seed, last);
    if (limit == null && script.trace().length() > last) {
      call.err()
          .println(
              "shown are requests " + from + " to " + last + "; --from and --limit choose others");
    }
  }

  private long last(long usualLimit) {
    return from - 1 + Math.min(limit != null ? limit : usualLimit, Long.MAX_VALUE - from);
  }

  private void show(Script script, String source, long last) {
    if (from > script.trace().length()) {
      throw new InputException(
          "--from is " + from + ", but the last request is number " + script.trace().length());
    }
    int capacity = size.pages(script.trace().pages());
    Log log =
        new Recorder(script, policy, capacity, seed)
            .record(policy + ", size " + capacity + source, from, last);
    if (follow != null && log.failure() == null && !log.shows(follow)) {
      throw new InputException(
          "--follow names the page '" + follow + "', which is in none of the rows shown");
    }
    write(log);
    if (log.failure() != null) {
      throw log.failure();
    }
  }

  private void write(Log log) {
    var table = new LogTable(log, follow);
    if (folder != null) {
      AtomicFiles.writeText(folder.resolve("explain.html"), LogPage.html(log, follow));
      AtomicFiles.writeText(folder.resolve("explain.csv"), table.csv());
      AtomicFiles.writeText(folder.resolve("explain.txt"), table.text());
      call.err().println("wrote explain.html, explain.csv and explain.txt to " + folder);
    }
    String text =
        switch (form) {
          case TEXT, TABLE -> table.text();
          case CSV -> table.csv();
          case HTML -> LogPage.html(log, follow);
        };
    call.out().append(text).flush();
  }
}
