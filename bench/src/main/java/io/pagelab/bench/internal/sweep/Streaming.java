package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.replay.StreamedReplay;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Checksum;
import io.pagelab.workloads.spi.KeyTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs a job without holding its trace: each pass over it feeds as many caches as fit. */
final class Streaming {
  private final Workload workload;
  private final TraceLoader loader;
  private final Scoreboard board;
  private final long budget;
  private long distinctPages;

  Streaming(Workload workload, TraceLoader loader, Scoreboard board, long budget) {
    this.workload = workload;
    this.loader = loader;
    this.board = board;
    this.budget = budget;
  }

  void run(int threads) {
    refuseOfflineCells();
    resolveShares();
    List<Integer> cells = board.open();
    if (cells.isEmpty()) {
      return;
    }
    if (!workload.isRepeatable()) {
      pass(cells);
      return;
    }
    long largest =
        cells.stream().mapToLong(index -> Memory.streamed(capacity(index))).max().orElse(1);
    long fitting = Math.max(1, budget / largest);
    int parallel = (int) Math.min(Math.min(threads, cells.size()), fitting);
    int perPass = (int) Math.min(fitting / parallel, (cells.size() + parallel - 1) / parallel);
    var passes = new ArrayList<Runnable>();
    for (int from = 0; from < cells.size(); from += perPass) {
      List<Integer> some = cells.subList(from, Math.min(cells.size(), from + perPass));
      passes.add(() -> pass(some));
    }
    var workers = new Workers(parallel);
    workers.push(passes);
    workers.finish();
  }

  private void refuseOfflineCells() {
    List<Integer> offline =
        board.open().stream().filter(index -> board.cell(index).needs(Need.FUTURE)).toList();
    if (offline.isEmpty()) {
      return;
    }
    long length = workload.length(board.job().seed()).orElseGet(this::countRequests);
    String need = Memory.advice(Math.max(loader.bytesFor(length), budget + 1));
    for (int index : offline) {
      String cause = " must see the whole trace and cannot stream: it needs ";
      board.fail(index, new IllegalStateException(board.cell(index).policy() + cause + need));
    }
  }

  private long countRequests() {
    long requests = 0;
    if (workload.isRepeatable()) {
      try (RequestReader reader = loader.fromStart()) {
        for (var batch = new RequestBatch(); reader.read(batch); ) {
          requests += batch.size();
        }
      }
    }
    return requests;
  }

  private void resolveShares() {
    List<Integer> shares =
        board.open().stream().filter(index -> board.cell(index).size().isShare()).toList();
    if (!shares.isEmpty() && !(workload.isRepeatable() && countPages())) {
      String why =
          workload.isRepeatable()
              ? "counting them needs " + Memory.advice(budget + 1)
              : "a stream this long cannot be read twice; save it to a file";
      String message = "a size in % needs the number of distinct pages, and " + why;
      board.failAll(shares, new IllegalStateException(message + ", or give sizes in pages"));
    }
  }

  /** Counts the distinct pages; false if they do not fit the budget. */
  private boolean countPages() {
    var table = new KeyTable();
    var requests = new int[RequestBatch.CAPACITY];
    try (RequestReader reader = loader.fromStart()) {
      for (var batch = new RequestBatch(); reader.read(batch); ) {
        table.number(batch, requests, 0);
        if (table.pageLimit() * Memory.NUMBERING_BYTES_PER_PAGE > budget) {
          return false;
        }
      }
    }
    distinctPages = table.pageLimit();
    return true;
  }

  private int capacity(int index) {
    return board.cell(index).size().pages(distinctPages);
  }

  private void pass(List<Integer> cells) {
    var caches = new LinkedHashMap<Integer, StreamedReplay>();
    for (int index : cells) {
      CellSpec cell = board.cell(index);
      try {
        caches.put(
            index,
            new StreamedReplay(
                cell.policySpec(), capacity(index), cell.seed(), board.job().counting(), null));
      } catch (RuntimeException | OutOfMemoryError e) {
        fail(index, e);
      }
    }
    var checksum = new Checksum();
    try (RequestReader reader = loader.fromStart()) {
      for (var batch = new RequestBatch(); !caches.isEmpty() && reader.read(batch); ) {
        checksum.add(batch);
        feed(caches, batch);
      }
    }
    caches.forEach(
        (index, cache) ->
            board.finish(index, Score.of(checksum.toString(), capacity(index), cache.tally())));
  }

  private void feed(Map<Integer, StreamedReplay> caches, RequestBatch batch) {
    for (var each = caches.keySet().iterator(); each.hasNext(); ) {
      int index = each.next();
      try {
        Objects.requireNonNull(caches.get(index)).accept(batch);
      } catch (RuntimeException | OutOfMemoryError e) {
        each.remove();
        fail(index, e);
      }
    }
  }

  private void fail(int index, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      String cache =
          board.cell(index).policy() + " with " + capacity(index) + " pages needs about ";
      long bytes = Math.max(Memory.streamed(capacity(index)), budget + 1);
      board.fail(index, new IllegalStateException(cache + Memory.advice(bytes), cause));
    } else {
      board.fail(index, cause);
    }
  }
}
