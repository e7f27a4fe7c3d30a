package io.pagelab.simulator.internal.sweep;

import io.pagelab.policies.PolicyType.Need;
import java.util.ArrayList;
import java.util.List;

/**
 * How a job will run. It follows from the cells, the trace's extent and the room alone.
 *
 * @param passes over the trace, in order, each with the cells that it feeds
 * @param lanes how many passes go on at once
 * @param refusals the cells that cannot run in this heap
 */
record Plan(Way way, Extent trace, List<List<Cell>> passes, int lanes, List<Refusal> refusals) {
  enum Way {
    /** Each cell replays the numbered trace in memory. */
    HELD,
    /** Each pass reads the trace again, and each cache looks its keys up itself. */
    STREAMED,
    /** Not beside other jobs: it gets a new plan when it has the whole heap. */
    LATER
  }

  record Refusal(Cell cell, String why) {}

  static Plan of(List<Cell> cells, Extent trace, Room room) {
    if (trace.fit() == Extent.Fit.HELD) {
      return held(cells, trace, room);
    }
    return room.isShared()
        ? new Plan(Way.LATER, trace, List.of(), 0, List.of())
        : streamed(cells, trace, room);
  }

  private static Plan held(List<Cell> cells, Extent trace, Room room) {
    // A cell with a head start holds memory. An offline one is slow, and would leave threads idle
    // at the end.
    var first = new ArrayList<List<Cell>>();
    var rest = new ArrayList<List<Cell>>();
    List<Cell> begun = HeadStart.cellsFor(cells, room);
    for (Cell cell : cells) {
      boolean early = cell.needs(Need.FUTURE) || isAmong(cell, begun);
      (early ? first : rest).add(List.of(cell));
    }
    first.addAll(rest);
    // Among jobs, a thread that helps this one leaves the room of its own unused.
    long fitting =
        room.isShared()
            ? room.threads()
            : Memory.cachesBeside(
                trace.requests(), Memory.bytesPerRequest(cells), trace.pages(), room.bytes());
    return new Plan(Way.HELD, trace, first, lanes(cells.size(), fitting, room), List.of());
  }

  private static boolean isAmong(Cell cell, List<Cell> some) {
    for (Cell one : some) {
      if (one.index() == cell.index()) {
        return true;
      }
    }
    return false;
  }

  private static Plan streamed(List<Cell> cells, Extent trace, Room room) {
    var refusals = new ArrayList<Refusal>();
    var able = new ArrayList<Cell>();
    long largest = 1;
    long toHold = Memory.dense(trace.requests(), Memory.bytesPerRequest(cells), trace.pages(), 1);
    for (Cell cell : cells) {
      if (cell.needs(Need.FUTURE)) {
        String why = cell.policy() + " must see the whole trace and cannot stream: it needs ";
        refusals.add(new Refusal(cell, why + Memory.advice(Math.max(toHold, room.bytes() + 1))));
      } else if (cell.size().isShare() && !trace.pagesCounted()) {
        refusals.add(new Refusal(cell, whyNoShare(trace, room)));
      } else {
        able.add(cell);
        largest = Math.max(largest, Memory.streamed(cell.size().pages(trace.pages())));
      }
    }
    if (!trace.repeatable()) {
      return new Plan(Way.STREAMED, trace, List.of(able), 1, refusals);
    }
    long fitting = Math.max(1, room.bytes() / largest);
    int lanes = lanes(able.size(), fitting, room);
    int perPass = (int) Math.min(fitting / lanes, (able.size() + lanes - 1) / lanes);
    var passes = new ArrayList<List<Cell>>();
    for (int from = 0; from < able.size(); from += perPass) {
      passes.add(able.subList(from, Math.min(able.size(), from + perPass)));
    }
    return new Plan(Way.STREAMED, trace, passes, lanes, refusals);
  }

  private static String whyNoShare(Extent trace, Room room) {
    return "a size in % needs the number of distinct pages, and "
        + (trace.repeatable()
            ? "counting them needs " + Memory.advice(room.bytes() + 1)
            : "a stream this long cannot be read twice; save it to a file")
        + ", or give sizes in pages";
  }

  private static int lanes(int passes, long fitting, Room room) {
    return (int) Math.max(1, Math.min(Math.min(passes, room.threads()), fitting));
  }

  @Override
  public String toString() {
    int cells = passes.stream().mapToInt(List::size).sum();
    String work = count(cells, "cell", "cells");
    String pace = ", " + lanes + " at a time";
    return switch (way) {
      case LATER -> "wait until the other traces are done, and then take the whole heap";
      case HELD ->
          "hold "
              + trace.requests()
              + " requests of "
              + trace.pages()
              + " pages; replay "
              + work
              + pace;
      case STREAMED ->
          "stream, as "
              + (trace.fit() == Extent.Fit.TOO_LARGE
                  ? "it is too large to hold"
                  : "one cell needs it")
              + "; feed "
              + work
              + " in "
              + count(passes.size(), "pass", "passes")
              + pace
              + (refusals.isEmpty() ? "" : "; refuse " + count(refusals.size(), "cell", "cells"));
    };
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
