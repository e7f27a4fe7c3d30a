package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Inputs;
import io.pagelab.core.spi.PeekedStream;
import io.pagelab.workloads.spi.FileWorkload;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One trace file as detection and decoders see it: its name, first bytes, options and notes. */
final class Source {
  static final int HEAD_BYTES = 1 << 17;

  private static final int LONGEST_QUOTE = 60;

  private final Path path;
  private final FormatOptions options;
  private final @Nullable Consumer<String> notes;
  private final Set<String> said = new HashSet<>();
  private final byte[] head;
  private final PeekedStream start;
  private @Nullable Sample sample;
  private @Nullable Sample words;
  private @Nullable TableColumns columns;

  Source(Path path, FormatOptions options, @Nullable Consumer<String> notes, PeekedStream start) {
    this.path = path;
    this.options = options;
    this.notes = notes;
    head = start.head();
    this.start = start;
  }

  String name() {
    return Inputs.name(path);
  }

  /** Whether the file's name has a word in it, between punctuation or digits. */
  boolean isNamed(String word) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return List.of(name.split("[^a-z]+", -1)).contains(word);
  }

  /** Whether one of the name's extensions is this one, in any case. */
  boolean hasExtension(String extension) {
    String name = path.getFileName() + ".";
    return name.toLowerCase(Locale.ROOT).contains("." + extension.toLowerCase(Locale.ROOT) + ".");
  }

  PeekedStream start() {
    return start;
  }

  FormatOptions options() {
    return options;
  }

  ByteBuffer head(ByteOrder order) {
    return ByteBuffer.wrap(head).order(order);
  }

  boolean hasAt(int offset, String latin1) {
    int length = latin1.length();
    return offset + length <= head.length
        && new String(head, offset, length, StandardCharsets.ISO_8859_1).equals(latin1);
  }

  /** The first lines, split at the separator that was given or that fits them best. */
  Sample sample() {
    if (sample == null) {
      sample = Sample.bestOf(this);
    }
    return sample;
  }

  /** The first lines as a program's log, split at blanks. */
  Sample words() {
    if (words == null) {
      words = Sample.ofWords(this);
    }
    return words;
  }

  /** The columns of the file as a table that is no published block format. */
  TableColumns columns() {
    if (columns == null) {
      columns = TableColumns.of(this);
    }
    return columns;
  }

  /** The complete lines of the head, from the one with a given number on. */
  Lines headLines(long firstLine) {
    byte[] text = start.headText();
    int end = text.length;
    while (!start.isWhole() && end > 0 && text[end - 1] != '\n' && text[end - 1] != '\r') {
      end--;
    }
    return new Lines(new ByteArrayInputStream(text, 0, end), name(), firstLine);
  }

  /** The lines of a pass, from the one with a given number on. */
  Lines lines(InputStream bytes, long firstLine) {
    return new Lines(Inputs.asUtf8(bytes, name()), name(), firstLine);
  }

  synchronized void note(String text) {
    if (notes != null && said.add(text)) {
      notes.accept(name() + ": " + text);
    }
  }

  /** Tells of a reason to doubt the numbers. */
  void warn(String text) {
    note(FileWorkload.WARNING + text);
  }

  void noteSizes() {
    note("object sizes are ignored; capacity is counted in entries");
  }

  InputException refusal(String cause) {
    return new InputException(name() + ": " + cause);
  }

  /** Quotes a file's text for a message: short, and with nothing that a terminal would act on. */
  static String quote(String text) {
    var shown = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      char c = text.charAt(i);
      shown.append(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : c);
    }
    return shown.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }
}
