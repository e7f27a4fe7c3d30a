package io.pagelab.bench.internal.run;

import io.pagelab.core.spi.Inputs;
import io.pagelab.simulator.spi.WorkloadRef;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Tells standard error how a run goes: a bar on a terminal, sparse lines otherwise, and nothing for
 * a short run. Each message is said once.
 */
public final class Progress implements AutoCloseable {
  private static final long BAR_AFTER = TimeUnit.SECONDS.toNanos(1);
  private static final long LINE_EVERY = TimeUnit.SECONDS.toNanos(10);
  private static final int BAR_WIDTH = 78;

  private final TraceNotes traceNotes = new TraceNotes();
  private final PrintWriter err;
  private final String task;
  private final long total;
  private final Invocation call;
  private final Set<String> said = new HashSet<>();
  private final Map<Remark, Long> remarks =
      new TreeMap<>(Comparator.comparing(Remark::done).thenComparing(Remark::why));
  private long lastShown = System.nanoTime();
  private long done;
  private long resumed;
  private @Nullable ProgressBar bar;

  private record Remark(String done, String why) {}

  /** Follows {@code total} cells. */
  public Progress(Invocation call, String task, long total) {
    this.call = call;
    this.err = call.err();
    this.task = task;
    this.total = total;
  }

  /** A cell has ended. */
  public synchronized void step() {
    done++;
    long quiet = System.nanoTime() - lastShown;
    if (bar != null) {
      bar.stepTo(done);
    } else if (done < total
        && quiet > BAR_AFTER
        && !call.isVerbose()
        && Terminal.IS_STANDARD_ERROR) {
      bar = Terminal.newBar(task, done, total, err);
    } else if (done < total && quiet > LINE_EVERY) {
      err.println(task + ": " + done + " of " + total + " cells");
      lastShown = System.nanoTime();
    }
  }

  /** A cell was answered from the journal. */
  public synchronized void resumed() {
    resumed++;
    step();
  }

  /** Counts a cell for a line at the end, as in "recomputed 4 cells: the trace changed". */
  public synchronized void account(String done, String why) {
    remarks.merge(new Remark(done, why), 1L, Long::sum);
  }

  public synchronized void note(String message) {
    if (said.add(message)) {
      err.println(bar == null ? message : "\r" + " ".repeat(BAR_WIDTH) + "\r" + message);
    }
  }

  /** Shows a text, as it is, under {@code --verbose}. */
  public synchronized void detail(String text) {
    if (call.isVerbose()) {
      err.append(text).flush();
    }
  }

  /** Says a note on a trace, and keeps it for the results if it starts with the trace's name. */
  public void onTrace(WorkloadRef trace, String note) {
    note(note);
    // A reader names the file, a cluster the trace.
    String file = Objects.requireNonNullElse(trace.file(), trace.name());
    for (String name :
        List.of(trace.name(), file.equals("-") ? Inputs.name(Path.of(file)) : file)) {
      if (note.startsWith(name + ": ")) {
        traceNotes.add(trace.name(), note.substring(name.length() + 2));
        return;
      }
    }
  }

  /** The notes on the traces, as entries of a result's provenance. */
  public Map<String, String> traceNotes() {
    return traceNotes.provenance();
  }

  /** Under {@code --debug} a failure comes with its stack trace. */
  public synchronized void failure(String message, @Nullable Throwable cause) {
    boolean isNew = !said.contains("pagelab: " + message);
    note("pagelab: " + message);
    if (call.isDebug() && isNew && cause != null) {
      cause.printStackTrace(err);
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      err.println();
    }
    if (resumed > 0) {
      err.println(task + ": resumed " + resumed + " of " + total + " cells from the journal");
    }
    remarks.forEach(
        (remark, cells) ->
            err.println(
                task
                    + ": "
                    + remark.done
                    + " "
                    + cells
                    + (cells == 1 ? " cell: " : " cells: ")
                    + remark.why));
  }

  /** A class of its own, so that a short run loads none of it. */
  private static final class Terminal {
    static final boolean IS_STANDARD_ERROR = isStandardError();

    @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 give a console with no terminal.
    private static boolean isStandardError() {
      try {
        String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
        return target.startsWith("/dev/pts") || target.startsWith("/dev/tty");
      } catch (IOException | UnsupportedOperationException e) {
        return System.console() != null;
      }
    }

    static ProgressBar newBar(String task, long done, long total, PrintWriter err) {
      return new ProgressBarBuilder()
          .setTaskName(task)
          .setInitialMax(total)
          .setStyle(ProgressBarStyle.ASCII)
          .setUpdateIntervalMillis(500)
          .setConsumer(
              new DelegatingProgressBarConsumer(
                  line -> err.append('\r').append(line).flush(), BAR_WIDTH))
          .build()
          .stepTo(done);
    }
  }
}
