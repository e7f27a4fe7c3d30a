package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.AccessHint;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Inputs;
import io.pagelab.testkit.TestFiles;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.internal.convert.Converter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConverterTest {
  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "pagelab, t.plt, true",
    "pagelab, t.plt.zst, true",
    "csv, t.csv.gz, true",
    "lirs, t.txt.xz, false",
    "oracleGeneral, t.bz2, false"
  })
  void whatIsWrittenIsDetectedAndReadBack(String format, String name, boolean keepsWrites) {
    Workload source = Workloads.generator("zipf:pages=1e12:requests=9000:writes=0.3");
    Read original = Read.of(source);
    assertThat(Read.of(convert(source, format, name), "auto").requests())
        .isEqualTo(keepsWrites ? original.requests() : original.pages());
    assertThat(notes).hasSize(keepsWrites ? 0 : 1);
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void nextUseIsThePositionFromOneOfThePagesNextRequest() throws IOException {
    Workload source = Workloads.generator("even:pages=2000:requests=9000");
    List<String> pages = Read.of(source).pages();
    ByteBuffer records = ByteBuffer.wrap(Files.readAllBytes(convert(source, "oracleGeneral", "t")));
    records.order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < pages.size(); i++) {
      int ahead = pages.subList(i + 1, pages.size()).indexOf(pages.get(i));
      assertThat(records.getLong(24 * i + 16)).isEqualTo(ahead < 0 ? -1 : i + ahead + 2);
    }
  }

  @Test
  void nextUseAgreesWithLibCacheSimsOwnFile() throws IOException {
    Path theirs = TestFiles.shared("traces/cloudPhysicsIO.oracleGeneral.bin.zst");
    byte[] ours = Files.readAllBytes(convert(Workloads.file(theirs, "auto"), "oracleGeneral", "t"));
    try (InputStream in = Inputs.open(theirs)) {
      byte[] expected = in.readAllBytes();
      for (int at = 0; at < expected.length; at += 24) {
        System.arraycopy(ours, at, expected, at, 4);
        System.arraycopy(ours, at + 12, expected, at + 12, 4);
      }
      assertThat(Arrays.mismatch(ours, expected)).isEqualTo(-1);
    }
  }

  @Test
  void namesNeverCollideWithNumbers() throws IOException {
    // The name "a" has the key 24833.
    Path file = Files.writeString(folder.resolve("in"), "a\n24833\nb\na\n");
    Workload source = Workloads.file(file, "lirs:keys=any");
    assertThat(convert(source, "lirs", "t")).hasContent("0\n1\n2\n0\n");
    assertThat(Read.of(convert(source, "oracleGeneral", "t"), "auto")).hasToString("0 1 2 0");
    assertThat(Read.of(convert(source, "pagelab", "t"), "auto")).hasToString("n0 24833 n1 n0");
  }

  @Test
  void hintsSurviveOurFormat() {
    Workload source = Workloads.generator("queries:queries=20");
    assertThat(hints(Workloads.file(convert(source, "pagelab", "t"), "auto")))
        .isEqualTo(hints(source));
  }

  @Test
  void aBadTraceLeavesTheEarlierFileAndNoScratch() throws IOException {
    Path bad = Files.writeString(folder.resolve("in"), "1\n".repeat(9000) + "x\n");
    Path earlier = Files.writeString(folder.resolve("t"), "earlier");
    assertThatThrownBy(() -> convert(Workloads.file(bad, "auto"), "csv", "t"))
        .isInstanceOf(InputException.class);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "t");
  }

  private Path convert(Workload source, String format, String name) {
    Converter.convert(source, 1, TraceFormat.named(format), folder.resolve(name), notes::add);
    return folder.resolve(name);
  }

  private static List<AccessHint> hints(Workload workload) {
    var hints = new ArrayList<AccessHint>();
    var batch = new RequestBatch();
    try (RequestReader reader = workload.open(1)) {
      while (reader.read(batch)) {
        IntStream.range(0, batch.size()).forEach(i -> hints.add(batch.hint(i)));
      }
    }
    return hints;
  }
}
