package io.pagelab.simulator.internal.sweep;

import io.pagelab.simulator.internal.replay.StreamedReplay;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Watchdog;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.spi.Checksum;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * One pass over a trace that is not held. It feeds several caches, each of which may fail alone.
 */
final class StreamedPass {
  /** A plug-in is watched from another thread, and a batch is too short to be worth the trip. */
  private static final int BATCHES_PER_WATCH = 32;

  private record Cache(Cell cell, StreamedReplay replay) {}

  private final Scoreboard board;
  private final Counting counting;
  private final long distinctPages;
  private final Queue<Cache> caches = new ArrayDeque<>();
  private final Checksum checksum = new Checksum();

  StreamedPass(Scoreboard board, Counting counting, long distinctPages) {
    this.board = board;
    this.counting = counting;
    this.distinctPages = distinctPages;
  }

  /** Ends the cells, and closes the reader. */
  void run(List<Cell> cells, RequestReader reader) {
    var batches = new ArrayList<>(List.of(new RequestBatch()));
    try (reader) {
      for (Cell cell : cells) {
        board.blaming(List.of(cell), () -> caches.add(emptyCache(cell)));
        while (cell.isPlugIn() && batches.size() < BATCHES_PER_WATCH) {
          batches.add(new RequestBatch());
        }
      }
      for (int filled = batches.size(); !caches.isEmpty() && filled == batches.size(); ) {
        filled = fill(batches, reader);
        feed(batches.subList(0, filled));
      }
    }
    for (Cache cache : caches) {
      board.finish(cache.cell, cache.replay.finish(checksum.toString()));
    }
  }

  private Cache emptyCache(Cell cell) {
    int capacity = cell.size().pages(distinctPages);
    return new Cache(
        cell,
        Watchdog.make(
            cell.policy(),
            () -> new StreamedReplay(cell.policy(), capacity, cell.seed(), counting, null)));
  }

  private int fill(List<RequestBatch> batches, RequestReader reader) {
    int filled = 0;
    while (filled < batches.size() && reader.read(batches.get(filled))) {
      checksum.add(batches.get(filled++));
    }
    return filled;
  }

  /** A cache that fails is out of the queue, and its memory free, before it is blamed. */
  private void feed(List<RequestBatch> batches) {
    for (int left = caches.size(); left > 0; left--) {
      board.blaming(
          List.of(caches.element().cell), () -> caches.add(fed(caches.remove(), batches)));
    }
  }

  private static Cache fed(Cache cache, List<RequestBatch> batches) {
    Watchdog.watch(cache.cell.policy(), cache.replay::position, () -> cache.replay.accept(batches));
    return cache;
  }
}
