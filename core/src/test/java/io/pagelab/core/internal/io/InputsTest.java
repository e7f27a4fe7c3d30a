package io.pagelab.core.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdOutputStream;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Inputs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class InputsTest {
  private static final String TEXT = "1\n22\nblå 😀\n".repeat(3000);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "xz", "zstd", "bzip2"})
  void readsEveryMemberOfAJoinedFile(String kind) throws IOException {
    assertThat(read(join(pack(kind, TEXT), pack(kind, ""), pack(kind, "end"))))
        .isEqualTo(TEXT + "end");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "xz", "zstd", "bzip2"})
  void refusesAFileThatIsCutAnywhereButBetweenMembers(String kind) throws IOException {
    byte[] member = pack(kind, "1\n2\n3\n");
    byte[] both = join(member, member);
    for (int length = Compression.MAGIC_BYTES; length < both.length; length++) {
      byte[] cut = Arrays.copyOf(both, length);
      if (length != member.length) {
        assertThatThrownBy(() -> read(cut), "cut at %d", length)
            .isInstanceOf(InputException.class)
            .hasMessageContaining("input: the compressed stream (" + kind + ")");
      }
    }
    assertThatThrownBy(() -> read(Arrays.copyOf(member, member.length - 5)))
        .hasMessageContaining("ends early");
  }

  @Test
  void gzipMayBePaddedWithZeros() throws IOException {
    assertThat(read(join(pack("gzip", TEXT), new byte[512]))).isEqualTo(TEXT);
  }

  @Test
  void gzipGoesOnWhenAPipeHasNothingReadyBetweenMembers() throws IOException {
    var slow =
        new SequenceInputStream(
            new ByteArrayInputStream(pack("gzip", "a")),
            new ByteArrayInputStream(pack("gzip", "b")));
    assertThat(GzipMembers.open(slow)).hasContent("ab");
  }

  @Test
  void textThatStartsLikeBzip2IsText() throws IOException {
    assertThat(read("BZh9 is a key\n".getBytes(StandardCharsets.UTF_8))).startsWith("BZh9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingBecomesUtf8WithOrWithoutAMark(String name) throws IOException {
    for (String text : List.of(TEXT, "7")) {
      assertThat(read(text.getBytes(name))).isEqualTo(text);
      assertThat(read(("\ufeff" + text).getBytes(name))).isEqualTo(text);
    }
  }

  @Test
  void wideTextThatIsCutWithinACharacterIsRefused() {
    byte[] text = TEXT.getBytes(StandardCharsets.UTF_16);
    assertThatThrownBy(() -> read(Arrays.copyOf(text, text.length - 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("UTF-16");
  }

  @Test
  void aMissingFileOrAFolderIsNamed() {
    assertThatThrownBy(() -> Inputs.open(folder.resolve("gone")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gone: no such file");
    assertThatThrownBy(() -> Inputs.open(folder)).hasMessageContaining("is a folder");
  }

  private String read(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("input"), content);
    try (InputStream in = Inputs.asUtf8(Inputs.open(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static byte[] pack(String kind, String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (kind) {
          case "gzip" -> new GZIPOutputStream(bytes);
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
          case "zstd" -> new ZstdOutputStream(bytes);
          default -> new BZip2CompressorOutputStream(bytes, 1);
        }) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    var joined = new ByteArrayOutputStream();
    Stream.of(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }
}
