package io.pagelab.bench.internal.mdadm;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.Watchdog;
import io.pagelab.storage.mdadm.Jbod;
import io.pagelab.storage.mdadm.LinearSpace;
import io.pagelab.storage.mdadm.LookAsideCache;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Fresh disks and an empty cache, on which a trace runs. */
public final class MdadmReplay {
  private static final int SIGNATURE_BYTES = 15;
  private static final HexFormat SIGNATURE = HexFormat.of().withPrefix("0x").withSuffix(" ");

  private final Jbod disks = new Jbod();
  private final PolicySpec spec;
  private final LookAsideCache cache;
  private final LinearSpace space;

  /** With 0 entries the cache is off. */
  public MdadmReplay(String policy, int entries, long seed) {
    spec = Plugins.registry().parse(policy).requireOnline();
    cache =
        entries == 0
            ? LookAsideCache.off()
            : Watchdog.make(spec, () -> LookAsideCache.of(spec, entries, seed));
    space = new LinearSpace(disks, cache);
  }

  /** Runs a trace; {@code signatures} gets the text that each SIGNALL prints. */
  public void run(List<MdadmStep> trace, Consumer<String> signatures) {
    int from = 0;
    for (int to = 1; to <= trace.size(); to++) {
      boolean signs = trace.get(to - 1).kind() == MdadmStep.Kind.SIGNALL;
      if (signs || to == trace.size()) {
        // Signing is not watched: whoever takes the text may make it wait.
        List<MdadmStep> steps = trace.subList(from, to);
        Watchdog.watch(spec, this::lookups, () -> serve(steps));
        from = to;
      }
      if (signs) {
        signatures.accept(signAll());
      }
    }
  }

  private MdadmReplay serve(List<MdadmStep> steps) {
    for (MdadmStep step : steps) {
      switch (step.kind()) {
        case MOUNT -> disks.mount();
        case UNMOUNT -> disks.unmount();
        case SIGNALL -> {}
        case READ -> space.read(step.address(), new byte[step.length()]);
        case WRITE -> {
          byte[] bytes = new byte[step.length()];
          Arrays.fill(bytes, (byte) step.fill());
          space.write(step.address(), bytes);
        }
      }
    }
    return this;
  }

  public long hits() {
    return cache.hits();
  }

  public long lookups() {
    return cache.lookups();
  }

  public long cost() {
    return disks.cost();
  }

  /** The counts so far, a line each. */
  public List<String> summary() {
    var lines = new ArrayList<>(List.of("hits: " + hits(), "lookups: " + lookups()));
    if (lookups() > 0) {
      lines.add(String.format(Locale.ROOT, "hit rate: %.1f%%", 100.0 * hits() / lookups()));
    }
    lines.add("cost: " + cost() + " (modelled)");
    return lines;
  }

  private String signAll() {
    MessageDigest sha1 = sha1();
    byte[] bytes = new byte[Jbod.BLOCK_SIZE];
    var text = new StringBuilder();
    for (int block = 0; block < disks.blockCount(); block++) {
      disks.inspect(block, bytes);
      text.append("SIG(disk,block)").append(padded(block / Jbod.BLOCKS_PER_DISK, 3));
      text.append(padded(block % Jbod.BLOCKS_PER_DISK, 4)).append(" : ");
      SIGNATURE.formatHex(text, sha1.digest(bytes), 0, SIGNATURE_BYTES).append('\n');
    }
    return text.toString();
  }

  private static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return " ".repeat(width - digits.length()) + digits;
  }

  private static MessageDigest sha1() {
    try {
      return MessageDigest.getInstance("SHA-1");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-1, which the signatures need", e);
    }
  }
}
