package io.pagelab.bench.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @TempDir Path folder;

  private Path write() {
    Path file = folder.resolve("journal");
    try (Journal journal = Journal.open(file)) {
      journal.put("a", "111");
      journal.put("b", "222");
    }
    return file;
  }

  @Test
  void cutAtAnyByteItKeepsTheWholeLinesAndGoesOn() throws IOException {
    byte[] whole = Files.readAllBytes(write());
    int lineLength = (whole.length - "pagelab-journal 1\n".length()) / 2;
    for (int length = 0; length <= whole.length; length++) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
      try (Journal journal = Journal.open(cut)) {
        journal.put("c", "333");
      }
      try (Journal journal = Journal.open(cut)) {
        assertThat(journal.get("a")).isEqualTo(length >= whole.length - lineLength ? "111" : null);
        assertThat(journal.get("b")).isEqualTo(length == whole.length ? "222" : null);
        assertThat(journal.get("c")).isEqualTo("333");
      }
    }
  }

  @Test
  void aDamagedLineIsNotBelieved() throws IOException {
    Path file = write();
    Files.writeString(file, Files.readString(file).replace(" 111\n", " 119\n"));
    try (Journal journal = Journal.open(file)) {
      assertThat(journal.get("a")).isNull();
      assertThat(journal.get("b")).isEqualTo("222");
    }
  }

  @Test
  void versionOneStaysReadable() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("journal"),
            "pagelab-journal 1\nc8272c08 "
                + "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb 111\n");
    try (Journal journal = Journal.open(file)) {
      assertThat(journal.get("a")).isEqualTo("111");
    }
  }

  @Test
  void anotherFileAndASecondWriterAreRefused() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "my notes");
    assertThatThrownBy(() -> Journal.open(notes)).hasMessageContaining("is not a journal");
    assertThat(notes).hasContent("my notes");
    Path file = write();
    try (Journal first = Journal.open(file)) {
      assertThatThrownBy(() -> Journal.open(file)).isInstanceOf(InputException.class);
      assertThat(first.get("a")).isEqualTo("111");
    }
  }
}
