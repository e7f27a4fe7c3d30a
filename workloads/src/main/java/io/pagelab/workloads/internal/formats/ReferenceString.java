package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Inputs;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A textbook's reference string: numbers or names, each one read, on lines of any length. */
final class ReferenceString implements Decoder {
  /** Brackets and quotes are among them, so that a list can be pasted from a program. */
  private static final String SEPARATORS = " \t\r\n,;[](){}\"'\032";

  private static final String MEND = "take it out, or give --keys any if it is a page";
  private static final int FEW_PAGES = 5;
  private static final int LONGEST_WORD = 1024;
  private static final Pattern GAP = Pattern.compile("[\\s\\u00a0,;\\[\\](){}\"']+");

  private final Source source;

  ReferenceString(Source source) {
    this.source = source;
  }

  /** Whether the file is one line of numbers. */
  static boolean fits(Source source) {
    if (!samplesOneLine(source)) {
      return false;
    }
    List<String> lines = lines(source);
    return lines.size() == 1 && GAP.split(lines.get(0)).length > 2 && areAll(lines, "[0-9]+");
  }

  /** Whether it could be one that wraps, or has letters. */
  static boolean mayBe(Source source) {
    List<String> lines = lines(source);
    boolean ragged = lines.stream().map(line -> GAP.split(line).length).distinct().count() > 1;
    boolean wide = lines.stream().anyMatch(line -> GAP.split(line).length >= FEW_PAGES);
    return ((ragged || wide) && areAll(lines, "[0-9]+")) || areAll(lines, "\\p{L}[0-9]*");
  }

  /** Spares most files a look at their whole head. A line too long to sample leaves no row. */
  private static boolean samplesOneLine(Source source) {
    int lines = 0;
    for (Row row : source.words().rows()) {
      lines += row.isComment() ? 0 : 1;
    }
    return lines <= 1;
  }

  private static List<String> lines(Source source) {
    return new String(source.start().headText(), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.replaceAll("\\ufeff|\\x1a|\\ufffd$", "").strip())
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  private static boolean areAll(List<String> lines, String word) {
    return lines.stream()
        .flatMap(GAP::splitAsStream)
        .allMatch(Pattern.compile("(?:" + word + "\\.?)?").asMatchPredicate());
  }

  @Override
  public String keying() {
    return "each word is a key";
  }

  @Override
  public RequestReader open(InputStream bytes) {
    return new Pass(Inputs.asUtf8(bytes, source.name()), source);
  }

  private static final class Pass implements RequestReader, Place {
    private final InputStream in;
    private final Source source;
    private final boolean[] separates = new boolean[256];
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] word = new byte[LONGEST_WORD];
    private int position;
    private int limit;
    private int previous;
    private long line = 1;
    private long wordLine;
    private @Nullable Keys keys;
    private boolean namesOnly;

    Pass(InputStream in, Source source) {
      this.in = in;
      this.source = source;
      SEPARATORS.chars().forEach(character -> separates[character] = true);
    }

    @Override
    public boolean read(RequestBatch batch) {
      batch.clear();
      for (int length; !batch.isFull() && (length = nextWord()) > 0; ) {
        add(length > 1 && word[length - 1] == '.' ? length - 1 : length, batch);
      }
      return batch.size() > 0;
    }

    /** The first word tells if pages are numbers or names; the other kind is then a stray word. */
    private void add(int length, RequestBatch batch) {
      boolean number = Bytes.numberOrNone(word, 0, length) >= 0 || Bytes.isDigits(word, 0, length);
      if (keys == null) {
        FormatOptions options = source.options();
        boolean auto = !options.has(FormatOptions.KEYS);
        namesOnly = auto && !number;
        keys =
            new Keys(this, auto ? number : options.is(FormatOptions.KEYS, "numbers"), source, MEND);
      }
      if (namesOnly && (number || word[0] == '.' || word[length - 1] == ':')) {
        throw malformed(
            Source.quote(Bytes.text(word, 0, length))
                + " is not a name like the first word; take out what is no page, or give --keys any");
      }
      keys.add(word, 0, length, false, batch);
    }

    /** Returns the next word's length, or 0 at the end. */
    private int nextWord() {
      int length = 0;
      boolean comment = false;
      for (int character = nextByte(); character >= 0; character = nextByte()) {
        comment =
            (comment || (length == 0 && character == '#'))
                && character != '\n'
                && character != '\r';
        if (comment) {
          continue;
        }
        if (separates[character]) {
          if (length > 0) {
            break;
          }
        } else if (length == LONGEST_WORD) {
          throw malformed("a word is longer than the limit of " + LONGEST_WORD + " bytes");
        } else {
          wordLine = line;
          word[length++] = (byte) character;
          int blank = character < 0x80 ? 0 : blankAtEnd(length);
          length -= blank;
          if (blank > 0 && length > 0) {
            break;
          }
        }
      }
      return length;
    }

    /** The bytes of a no-break space, or of a byte-order mark, that the word now ends in. */
    private int blankAtEnd(int length) {
      int last = 0;
      for (int at = Math.max(0, length - 3); at < length; at++) {
        last = last << 8 | (word[at] & 0xff);
      }
      return last == 0xefbbbf ? 3 : (last & 0xffff) == 0xc2a0 ? 2 : 0;
    }

    private int nextByte() {
      if (position == limit) {
        position = 0;
        limit = Bytes.read(in, buffer, 0, buffer.length);
        if (limit == 0) {
          return -1;
        }
      }
      int character = buffer[position++] & 0xff;
      line += character == '\r' || (character == '\n' && previous != '\r') ? 1 : 0;
      previous = character;
      return character;
    }

    @Override
    public String where() {
      return "line " + wordLine;
    }

    @Override
    public InputException malformed(String cause) {
      return new InputException(source.name() + ", " + where() + ": " + cause);
    }
  }
}
