package io.pagelab.bench.internal.mdadm;

import static io.pagelab.storage.mdadm.Jbod.BLOCK_SIZE;
import static io.pagelab.storage.mdadm.LinearSpace.MAX_IO;
import static io.pagelab.storage.mdadm.LinearSpace.SIZE;

import io.pagelab.bench.internal.mdadm.MdadmStep.Kind;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.spi.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Seeded traces of the course's three kinds, each with as many writes as the course's own. */
public final class MdadmTraces {
  private static final int SIMPLE_WRITES = 503;
  private static final int LINEAR_WRITES = 1288;
  private static final int RANDOM_WRITES = 10_000;

  private final List<MdadmStep> steps = new ArrayList<>();
  private final SeededRandom random;

  private MdadmTraces(long seed) {
    random = new SeededRandom(seed);
    steps.add(MdadmStep.of(Kind.MOUNT));
  }

  /** Reads the course's own trace of a kind from a folder; it may be gzipped. */
  public static List<MdadmStep> ofCourse(String kind, Path folder) {
    Path plain = folder.resolve(kind + "-input");
    Path packed = folder.resolve(kind + "-input.gz");
    return MdadmTraceFile.read(Files.notExists(plain) && Files.exists(packed) ? packed : plain);
  }

  /** Generates a {@code simple}, {@code linear} or {@code random} trace. */
  public static List<MdadmStep> generate(String kind, long seed) {
    var trace = new MdadmTraces(seed);
    switch (kind) {
      case "simple" -> trace.runs(SIMPLE_WRITES, true);
      case "linear" -> trace.runs(LINEAR_WRITES, false);
      case "random" -> trace.fillThenScatter();
      default -> throw Suggestions.unknown("trace", kind, List.of("simple", "linear", "random"));
    }
    trace.steps.add(MdadmStep.of(Kind.SIGNALL));
    trace.steps.add(MdadmStep.of(Kind.UNMOUNT));
    return trace.steps;
  }

  /** Consecutive writes. After half of them comes a read somewhere else, and they go on there. */
  private void runs(int writes, boolean wholeBlocks) {
    int address = 0;
    for (int i = 0; i < writes; i++) {
      address += add(Kind.WRITE, address, wholeBlocks ? BLOCK_SIZE : anyLength());
      if (address == SIZE || random.nextInt(2) == 0) {
        address = random.nextInt(SIZE);
        address -= wholeBlocks ? address % BLOCK_SIZE : 0;
        add(Kind.READ, address, wholeBlocks ? BLOCK_SIZE : anyLength());
      }
    }
  }

  /** Every block is written whole; then come writes anywhere, and after half of them a read. */
  private void fillThenScatter() {
    for (int address = 0; address < SIZE; address += BLOCK_SIZE) {
      add(Kind.WRITE, address, BLOCK_SIZE);
    }
    for (int i = 0; i < RANDOM_WRITES; i++) {
      add(Kind.WRITE, random.nextInt(SIZE), anyLength());
      if (random.nextInt(2) == 0) {
        add(Kind.READ, random.nextInt(SIZE), anyLength());
      }
    }
  }

  private int anyLength() {
    return 1 + random.nextInt(MAX_IO);
  }

  /** Adds an I/O, cut at the end of the space, and returns its length. */
  private int add(Kind kind, int address, int wanted) {
    int length = Math.min(wanted, SIZE - address);
    steps.add(new MdadmStep(kind, address, length, kind == Kind.WRITE ? random.nextInt(256) : 0));
    return length;
  }
}
