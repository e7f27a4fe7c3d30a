package io.pagelab.cluster;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Shell;
import io.pagelab.testkit.JarRun;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Traces, plug-ins and in-process calls for the tests. */
public final class Fixtures {
  private Fixtures() {}

  public static JarRun call(Shell.Program program, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] texts = List.of(arguments).stream().map(Object::toString).toArray(String[]::new);
    try {
      int exit = program.run(new PrintWriter(out), new PrintWriter(err), texts);
      return new JarRun(exit, out.toString(), err.toString());
    } finally {
      Plugins.unloadAll();
    }
  }

  /** Writes skewed keys, one a line, compressed as the name says. */
  public static void trace(Path file, int requests, long seed) throws IOException {
    Files.createDirectories(file.getParent());
    var random = new Random(seed);
    var keys = new StringBuilder();
    for (int i = 0; i < requests; i++) {
      keys.append(random.nextInt(1 + random.nextInt(900))).append('\n');
    }
    String extension = file.toString().replaceAll(".*\\.", "");
    String packing = extension.replace("zst", "zstd").replace("bz2", "bzip2");
    try (OutputStream raw = Files.newOutputStream(file);
        OutputStream out =
            extension.equals("txt")
                ? raw
                : new CompressorStreamFactory().createCompressorOutputStream(packing, raw)) {
      out.write(keys.toString().getBytes(StandardCharsets.US_ASCII));
    }
  }

  /** The policy "mine": FIFO, with code of the test's own in its constructor and on a hit. */
  public static String plugin(String onStart, String onHit) {
    return """
        import io.pagelab.policies.*;
        import io.pagelab.policies.blocks.*;
        import java.nio.file.*;
        public class Mine implements Policy {
          static final PolicyType TYPE = PolicyType.of("mine", (host, settings) -> new Mine(host));
          final PolicyHost host;
          final PageQueue queue;
          Mine(PolicyHost host) {
            this.host = host;
            queue = new PageTable(host).newQueue("all");
            try { %s } catch (Exception e) { throw new IllegalStateException(e); }
          }
          public void onHit(int page) { %s }
          public void onAdmit(int page) { queue.addBack(page); }
          public void onRemove(int page) { queue.remove(page); }
          public int evict() { int page = queue.pollUnpinned(); host.forget(page); return page; }
        }
        """
        .formatted(onStart, onHit);
  }

  public static List<Cell> cells(Path resultFolder) {
    return ResultJson.readSimulation(resultFolder.resolve("results.json")).cells();
  }
}
