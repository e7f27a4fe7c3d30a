package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.AccessHint;
import io.pagelab.core.InputException;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.spi.CompactFormat;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryFormatsTest {
  /** Version 1 as it is stored: keys 5, 4 (a write), 2^64 - 1 and the named key 300. */
  private static final String STORED =
      "89504c540d0a1a0a0100000000040000000505bad8fe500948d225000000000000000000000004";

  /** Version 1 with hints: pages 1, 2 and 3 of a scan that the last closes. */
  private static final String STORED_HINTED =
      "89504c540d0a1a0a0101000000030000000b3112f0971407049003101407059003000000000000000000000003";

  @TempDir Path folder;

  @Test
  void versionOneIsStillReadAndWritten() throws IOException {
    byte[] stored = HexFormat.of().parseHex(STORED);
    assertThat(Read.of(file(stored), "auto")).hasToString("5 4w 18446744073709551615 n0");
    var written = new ByteArrayOutputStream();
    var writer = new CompactFormat.Writer(written, false);
    writer.add(5, false);
    writer.add(4, true);
    writer.add(-1, false);
    writer.add(300, false, true, null);
    writer.finish();
    assertThat(written.toByteArray()).isEqualTo(stored);
  }

  /** An lcs file whose records have the keys 100, 101 and so on, and these operations. */
  static byte[] lcs(int version, long statedRequests, int... operations) {
    int width = List.of(24, 28, 36, 40, 44, 52, 68, 100, 36).get(version - 1);
    ByteBuffer file =
        ByteBuffer.allocate(8192 + width * operations.length).order(ByteOrder.LITTLE_ENDIAN);
    file.putLong(0, 0x123456789abcdef0L).putLong(8184, 0x123456789abcdef0L);
    file.putLong(8, version).putLong(24, statedRequests);
    for (int i = 0; i < operations.length; i++) {
      file.putLong(8192 + i * width + 4, 100 + i);
      file.putInt(8192 + i * width + (version == 2 ? 16 : 20), 0x7f00 | operations[i]);
    }
    return file.array();
  }

  @Test
  void lcsIsReadInEveryVersion() throws IOException {
    assertThat(Read.of(file(lcs(1, 0, 3, 3)), "auto")).hasToString("100 101");
    for (int version = 2; version <= 8; version++) {
      Path file = file(lcs(version, 7, 0, 2, 3, 11, 12, 13, 14));
      assertThat(Read.of(file, "auto")).hasToString("100 101 102w 103w 104 105w 106w");
      assertThat(Workloads.file(file, "lcs:skip=2").length(1)).hasValue(5);
    }
  }

  @Test
  void lcsThatIsCutOrOfAnotherKindIsRefused() throws IOException {
    byte[] draft = lcs(1, 1, 0);
    draft[8190] = 0;
    Map<String, byte[]> files =
        Map.of(
            "counts 3 requests, and the file has 2", lcs(3, 3, 1, 1),
            "byte offset 8228, is incomplete", Arrays.copyOf(lcs(3, 2, 1, 1), 8240),
            "operation 15", lcs(2, 1, 15),
            "version 9", lcs(9, 1, 1),
            "early draft", draft);
    for (Map.Entry<String, byte[]> wrong : files.entrySet()) {
      Path file = file(wrong.getValue());
      assertThatThrownBy(() -> Read.of(file, "auto")).hasMessageContaining(wrong.getKey());
    }
    Path sound = file(lcs(1, 1, 0));
    assertThatThrownBy(() -> Read.of(sound, "oracleGeneral")).hasMessageContaining("lcs format");
  }

  @Test
  void vscsiIsSplitOnRequest() throws IOException {
    ByteBuffer record = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    Path file = file(record.putInt(4, 1024).putInt(12, 0x0100002a).putLong(16, 15).array());
    assertThat(Read.of(file, "vscsi")).hasToString("15w");
    assertThat(Read.of(file, "vscsi:split=yes")).hasToString("1w 2w");
  }

  @Test
  void stepsOfEveryWidthComeBack() throws IOException {
    var random = new SeededRandom(1);
    var written = new ByteArrayOutputStream();
    var writer = new CompactFormat.Writer(written, false);
    var expected = new ArrayList<String>();
    long key = 0;
    for (int i = 0; i < 2 * CompactFormat.BLOCK_REQUESTS; i++) {
      key += random.nextLong() >> random.nextInt(Long.SIZE);
      writer.add(key, i % 3 == 0);
      expected.add(Long.toUnsignedString(key) + (i % 3 == 0 ? "w" : ""));
    }
    writer.finish();
    assertThat(Read.of(file(written.toByteArray()), "auto").requests()).isEqualTo(expected);
  }

  @Test
  void versionOneKeepsItsHints() throws IOException {
    Workload trace = Workloads.file(file(HexFormat.of().parseHex(STORED_HINTED)), "auto:skip=1");
    var batch = new RequestBatch();
    try (RequestReader reader = trace.open(1)) {
      reader.read(batch);
    }
    assertThat(trace.hasHints()).isTrue();
    assertThat(List.of(batch.hint(0), batch.hint(1)))
        .containsExactly(
            new AccessHint(7, AccessHint.Pattern.LOOPING_SEQUENTIAL, 400, false),
            new AccessHint(7, AccessHint.Pattern.LOOPING_SEQUENTIAL, 400, true));
  }

  @Test
  void anyChangedBitOrLostByteOfOurFormatIsRefused() throws IOException {
    byte[] stored = HexFormat.of().parseHex(STORED);
    for (int bit = 0; bit < 8 * stored.length; bit++) {
      byte[] changed = stored.clone();
      changed[bit / 8] ^= (byte) (1 << bit % 8);
      for (byte[] damaged : List.of(changed, Arrays.copyOf(stored, bit / 8))) {
        Path file = file(damaged);
        assertThatThrownBy(() -> Read.of(file, "pagelab")).isInstanceOf(InputException.class);
      }
    }
    stored[8] = 2;
    assertThatThrownBy(() -> Read.of(file(stored), "auto")).hasMessageContaining("newer Pagelab");
  }

  @Test
  void bareKeysAreUnsignedAndNeverGuessed() throws IOException {
    Path file = file(ByteBuffer.allocate(16).putInt(-1).putInt(2).putInt(0).putInt(3).array());
    assertThat(Read.of(file, "cache2k")).hasToString("4294967295 2 0 3");
    assertThat(Read.of(file, "cache2k:byte-order=little:skip=3")).hasToString("50331648");
    assertThat(Read.of(file, "scarab")).hasToString("18446744069414584322 3");
    assertThat(Workloads.file(file, "cache2k:skip=1").length(1)).hasValue(3);
    assertThatThrownBy(() -> Read.of(file, "auto"))
        .hasMessageContainingAll("--format", "cache2k", "scarab");
  }

  @Test
  void smallKeysAreNotTakenForWideText() throws IOException {
    ByteBuffer keys = ByteBuffer.allocate(400);
    IntStream.range(100, 200).forEach(keys::putInt);
    Path file = file(keys.array());
    assertThatThrownBy(() -> Read.of(file, "auto")).hasMessageContaining("binary file");
    assertThat(Read.of(file, "cache2k").requests()).hasSize(100);
  }

  @Test
  void smallKeysIn64BitsAreScarab() throws IOException {
    ByteBuffer keys = ByteBuffer.allocate(800);
    LongStream.range(0, 100).forEach(keys::putLong);
    assertThat(Workloads.file(file(keys.array()), "auto").identity()).startsWith("scarab:");
  }

  @Test
  void vscsiVersionTwoIsReadWithItsWrites() throws IOException {
    ByteBuffer records = ByteBuffer.allocate(80).order(ByteOrder.LITTLE_ENDIAN);
    for (int command : new int[] {0x28, 0x8a}) {
      records.putShort((short) command).putShort((short) 0x200).putInt(1).putInt(512).putInt(1);
      records.putLong(command).putLong(99).putLong(5);
    }
    assertThat(Read.of(file(records.array()), "auto")).hasToString("40 138w");
  }

  @Test
  void archivesAreRefusedWithTheMend() throws IOException {
    ByteBuffer tar = ByteBuffer.allocate(1024).put(257, "ustar".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> Read.of(file(tar.array()), "tencent"))
        .hasMessageContaining("tar -xOf");
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("t"), content);
  }
}
