package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Hexadecimal memory addresses, one a line: {@code 7ff0a8}, {@code 0041f7a0 R}, {@code l 0x1fffff50
 * 1}, Valgrind Lackey's {@code S 7ff000398,8} and Pin's {@code 0x4005d0: W 0x7ffc8}, perhaps with a
 * size and a value.
 */
final class AddressTrace implements Decoder {
  private static final String READS = "rli";
  private static final String WRITES = "wsm";
  private static final byte[] SUPERBLOCK = Bytes.of("SB");
  private static final String HEX = "(?:0x)?[0-9a-f]{1,16}";
  private static final String OP = "[" + READS + WRITES + "]";
  private static final Pattern WITH_OP =
      Pattern.compile(
          "(?i)(?:HEX: )?OP HEX(?:,\\d+| \\d+)?|HEX OP|HEX: OP HEX \\d+ \\S+"
              .replace("HEX", HEX)
              .replace("OP", OP));
  private static final Pattern MESSAGE =
      Pattern.compile("(==|--|\\*\\*)[0-9:. ]+\\1.*|SB " + HEX + "|" + HEX + ": \\[0\\]=.*");
  private static final Pattern BARE = Pattern.compile("(?i)" + HEX);
  private static final Pattern SURELY_HEX =
      Pattern.compile("(?i)0x[0-9a-f]{5}|(?=[0-9]*[a-f])[0-9a-f]{6}");

  private final Source source;
  private final long firstLine;
  private final boolean instructions;

  AddressTrace(Source source) {
    this.source = source;
    Sample sample = source.words();
    firstLine = sample.lineAfter(sample.headings(AddressTrace::isRecord), source);
    instructions = source.options().is(FormatOptions.INSTRUCTIONS, "yes");
  }

  /** Small or decimal numbers beside R and W are more likely pages than addresses. */
  static boolean fits(Source source) {
    Sample sample = source.words();
    return sample.mostly(row -> isRecord(row) && row.filled() > 1)
        && sample.rows().stream().anyMatch(row -> SURELY_HEX.matcher(row.words()).find())
        && sample.header(AddressTrace::isRecord).stream().noneMatch(ColumnNames::isKey);
  }

  /** Valgrind's messages can fill the whole head, but not without showing whose they are. */
  static boolean isLackey(Sample words) {
    List<Row> rows = words.rows().stream().filter(row -> !row.isComment()).toList();
    return rows.stream()
            .limit(Sample.MAX_HEADINGS)
            .anyMatch(row -> MESSAGE.matcher(row.words()).matches())
        && words.mostly(AddressTrace::isRecord);
  }

  static String keying(boolean instructions) {
    return "pages of the addresses, "
        + (instructions ? "with" : "without")
        + " instruction fetches";
  }

  @Override
  public String keying() {
    return keying(instructions);
  }

  static boolean isRecord(Row row) {
    String line = row.words();
    return line.startsWith("==")
        || MESSAGE.matcher(line).matches()
        || WITH_OP.matcher(line).matches()
        || BARE.matcher(line).matches();
  }

  @Override
  public RequestReader open(InputStream bytes) {
    return new Pass(Fields.words(source.lines(bytes, firstLine)));
  }

  private final class Pass extends LogReader {
    Pass(Fields fields) {
      super(fields, source);
    }

    @Override
    void decode() {
      int count = fields.filled();
      if (isMessage()) {
        return;
      }
      if (count == 1) {
        touch(0, 1, false);
      } else if (count <= 3 && isOp(0)) {
        access(0, 1, 1);
      } else if (count >= 3
          && count <= 5
          && isOp(1)
          && fields.buffer()[Math.max(0, fields.end(0) - 1)] == ':') {
        access(1, 2, count == 3 ? 1 : fields.number(3, "size"));
      } else if (count <= 3 && isOp(1)) {
        access(1, 0, 1);
      } else if (count != 2 || !fields.holds(0, SUPERBLOCK)) {
        throw fields.malformed("expected a hexadecimal address, with R, W, L, S, I or M beside it");
      }
    }

    /** Valgrind's start with ==pid==, --pid-- or **pid**, but for some under -v -v. */
    private boolean isMessage() {
      byte[] text = fields.buffer();
      int at = fields.start(0);
      boolean unwinding = fields.filled() > 2 && text[fields.start(1)] == '[';
      return unwinding
          || text[at] == '='
          || ((text[at] == '-' || text[at] == '*') && text[at + 1] == text[at]);
    }

    private void access(int op, int field, long size) {
      if (instructions || !isOneOf(op, "i")) {
        touch(field, size, isOneOf(op, WRITES));
      }
    }

    private boolean isOp(int field) {
      return isOneOf(field, READS) || isOneOf(field, WRITES);
    }

    private boolean isOneOf(int field, String letters) {
      int at = fields.start(field);
      return fields.end(field) == at + 1
          && letters.indexOf(Bytes.lowerCase(fields.buffer()[at])) >= 0;
    }

    private void touch(int field, long statedSize, boolean write) {
      byte[] text = fields.buffer();
      int end = fields.end(field);
      int from = Bytes.afterHexPrefix(text, fields.start(field), end);
      int to = from;
      while (to < end && text[to] != ',') {
        to++;
      }
      long size =
          to == end
              ? statedSize
              : Bytes.isDecimal(text, to + 1, end) ? Bytes.decimal(text, to + 1, end) : -1;
      if (!Bytes.isHex(text, from, to) || size < 0) {
        throw fields.malformed(Source.quote(fields.text(field)) + " is not a hexadecimal address");
      }
      split(Bytes.hex(text, from, to), size, write);
    }
  }
}
