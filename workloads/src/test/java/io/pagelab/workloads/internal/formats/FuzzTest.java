package io.pagelab.workloads.internal.formats;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.core.InputException;
import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.internal.convert.Converter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged traces are read or refused in a line; nothing else may come of them. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("pagelab.fuzz", 250);
  private static final byte[] SPICE =
      "\"\",;\t|  \n\r\0#*-09xE+.:=\302\240\377".getBytes(StandardCharsets.ISO_8859_1);
  private static final Map<TraceFormat, String> TEXTS =
      Map.ofEntries(
          entry(TraceFormat.LIRS, "key\n1\n0x2f\n*\n18446744073709551615\n"),
          entry(TraceFormat.REFERENCES, "# pages\n[7, 0, 1];2\n0 3.\n"),
          entry(
              TraceFormat.CSV,
              "A title\nkey,op,disk\n\"a,\"\"b\",r,1\n\"two\nlines\",w,1\n7,get,1\n"),
          entry(TraceFormat.CACHELIB, "key,op,size,op_count\n7,GET,9,3\n8a,SET_LEASE,0,1\n"),
          entry(TraceFormat.ARC, "1 2 0 0\n9 3 0 1\n"),
          entry(TraceFormat.MSR, "1,web,0,Read,512,8192,9\n2,db,1,Write,0,512,9\n"),
          entry(TraceFormat.SPC, "0,7,512,r,0.1\n1,9,8192,W,0.2\n"),
          entry(
              TraceFormat.ALIBABA, "0,R,4096,512,1577808000000626\n3,W,0,8192,1577808000000627\n"),
          entry(TraceFormat.TENCENT, "1538323200,8,16,0,3\n1538323200,1,8,1,4\n"),
          entry(
              TraceFormat.SYSTOR,
              "Timestamp,Response,IOType,LUN,Offset,Size\n1.5,,W,2,0,8192\n1.6,,,0,0,1\n"),
          entry(TraceFormat.FIU, "5 9 nfsd 7 2 W 6 0 0123456789abcdef0123456789abcdef\n"),
          entry(TraceFormat.DISKSIM, "0.5 0 8 8 1a\n0.6 1 16 1 b\n"),
          entry(
              TraceFormat.BLKPARSE,
              "8,0 0 1 0.1 7 Q WS 7 + 2 [a]\n8,0 0 2 0.2 7 Q FWS [a]\nCPU0 (8,0):\n"),
          entry(
              TraceFormat.FIO,
              "fio version 3 iolog\n1 /a open\n2 /a read 512 8192\n3 /a sync 0 0\n"),
          entry(TraceFormat.TWITTER, "0,a:long:key,3,9,1,get,0\n0,k,1,9,1,set,60\n"),
          entry(
              TraceFormat.ADDRESS,
              "--7-- a\nSB 40\nI  0400aff0,3\n0x40: W 0x7ffc8 8 0\n0041f7a0 R\n"),
          entry(TraceFormat.DINERO, "0 1fff a\n1 0x2000\n4 0\n"));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(TraceFormat.class)
  @Timeout(600)
  void onlyClearRefusalsComeOfDamage(TraceFormat format) throws IOException {
    byte[] sound = soundFile(format);
    var random = new SeededRandom(format.toString().hashCode());
    List<String> specs =
        List.of(
            format.toString(),
            "auto",
            "auto:key-column=1+2:header=yes",
            "lirs:keys=any",
            "auto:offset-column=1:length-column=2:split=yes");
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged = damage(sound, random);
      Path file = Files.write(folder.resolve("t"), damaged);
      for (String spec : specs) {
        refused += isRefused(file, spec) ? 1 : 0;
      }
    }
    assertThat(Read.of(Files.write(folder.resolve("t"), sound), specs.get(0)).requests())
        .isNotEmpty();
    // Our own format is checksummed, so it may well refuse every damaged file.
    int most = ROUNDS * specs.size() - (format == TraceFormat.PAGELAB ? 0 : 1);
    assertThat(refused).isBetween(1, most);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void onlyClearRefusalsComeOfDamagedTables(int seed) throws IOException {
    var random = new SeededRandom(seed);
    for (int round = 0; round < ROUNDS; round++) {
      var table = new RandomTable(random.nextLong());
      byte[] start = table.text().substring(0, 180).getBytes(StandardCharsets.UTF_8);
      Path file = Files.write(folder.resolve("t"), damage(start, random));
      isRefused(file, "auto");
      isRefused(file, Flags.spec(table.flags()));
    }
  }

  private static boolean isRefused(Path file, String spec) throws IOException {
    try {
      assertThat(Read.of(Workloads.file(file, spec + ":limit=1000", note -> {})).requests())
          .isNotEmpty();
      return false;
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("\n", "\0");
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(spec + " on " + Arrays.toString(Files.readAllBytes(file)), e);
    }
  }

  private byte[] soundFile(TraceFormat format) throws IOException {
    if (TEXTS.containsKey(format)) {
      return TEXTS.get(format).getBytes(StandardCharsets.UTF_8);
    }
    if (Converter.TARGETS.contains(format)) {
      Path file = folder.resolve("sound");
      Converter.convert(
          Workloads.generator("queries:clients=1:queries=2:scans=0"), 1, format, file, note -> {});
      return Files.readAllBytes(file);
    }
    if (format == TraceFormat.LCS) {
      return BinaryFormatsTest.lcs(2, 200, new int[200]);
    }
    ByteBuffer records = ByteBuffer.allocate(160);
    IntStream.range(0, 5).forEach(i -> records.putInt(32 * i + 12, 0x28000001));
    return records.array();
  }

  private static byte[] damage(byte[] sound, SeededRandom random) {
    byte[] bytes = sound;
    for (int edits = 1 + random.nextInt(6); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      var edited = new ByteArrayOutputStream();
      edited.write(bytes, 0, at);
      int rest = at;
      switch (random.nextInt(6)) {
        case 0 -> edited.write(random.nextInt(256));
        case 1 ->
            edited.writeBytes("9".repeat(random.nextInt(22)).getBytes(StandardCharsets.UTF_8));
        case 2 -> rest = random.nextInt(bytes.length + 1);
        default -> {
          edited.write(SPICE[random.nextInt(SPICE.length)]);
          rest += random.nextInt(2);
        }
      }
      edited.write(bytes, rest, bytes.length - rest);
      bytes = edited.toByteArray();
    }
    return bytes;
  }
}
