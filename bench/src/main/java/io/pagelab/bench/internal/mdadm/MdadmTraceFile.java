package io.pagelab.bench.internal.mdadm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pagelab.bench.internal.mdadm.MdadmStep.Kind;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Inputs;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.storage.mdadm.LinearSpace;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a course trace whole, so that a bad line is refused before anything is printed. */
public final class MdadmTraceFile {
  private static final int MAX_STEPS = 5_000_000;
  private static final int MAX_LINE = 1000;
  private static final int MAX_QUOTED = 30;
  private static final Pattern GAP = Pattern.compile("\\h+");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");
  private static final List<String> WORDS = Arrays.stream(Kind.values()).map(Kind::name).toList();

  private final String name;
  private final List<MdadmStep> steps = new ArrayList<>();
  private long line = 1;
  private boolean mounted;

  private MdadmTraceFile(String name) {
    this.name = name;
  }

  /** Reads a plain or compressed file, or standard input for {@code -}. */
  public static List<MdadmStep> read(Path file) {
    var trace = new MdadmTraceFile(Inputs.name(file));
    try (InputStream in = Inputs.open(file)) {
      trace.readLines(
          new BufferedReader(new InputStreamReader(Inputs.asUtf8(in, trace.name), UTF_8)));
    } catch (IOException e) {
      throw new InputException("cannot read " + trace.name + ": " + IoErrors.reason(e), e);
    }
    if (trace.steps.isEmpty()) {
      throw new InputException(trace.name + " has no commands");
    }
    return trace.steps;
  }

  /** Not with readLine, which would hold all of a file that has no line ends. */
  private void readLines(Reader in) throws IOException {
    var text = new StringBuilder();
    int previous = -1;
    for (int c = in.read(); c >= 0; previous = c, c = in.read()) {
      if (c != '\r' && c != '\n') {
        if (text.append((char) c).length() > MAX_LINE) {
          throw bad("it is longer than " + MAX_LINE + " characters; is this an mdadm trace?");
        }
      } else if (c == '\r' || previous != '\r') {
        parse(text);
        text.setLength(0);
        line++;
      }
    }
    parse(text);
  }

  private void parse(CharSequence text) {
    List<String> words = GAP.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    if (words.isEmpty() || words.get(0).startsWith("#")) {
      return;
    }
    if (steps.size() == MAX_STEPS) {
      throw bad("a trace has at most " + MAX_STEPS + " commands");
    }
    Kind kind = kind(words.get(0));
    if (kind != Kind.SIGNALL) {
      if (mounted == (kind == Kind.MOUNT)) {
        throw bad(mounted ? "the disks are mounted already" : kind + " needs a MOUNT before it");
      }
      mounted = kind != Kind.UNMOUNT;
    }
    if (kind == Kind.READ || kind == Kind.WRITE) {
      steps.add(transfer(kind, words));
    } else if (words.size() == 1) {
      steps.add(MdadmStep.of(kind));
    } else {
      throw bad(kind + " stands alone on its line");
    }
  }

  private Kind kind(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    if (!WORDS.contains(upper)) {
      throw bad("unknown command " + quoted(word) + "; " + Suggestions.mend(upper, WORDS));
    }
    return Kind.valueOf(upper);
  }

  private MdadmStep transfer(Kind kind, List<String> words) {
    if (words.size() != 4 && !(kind == Kind.READ && words.size() == 3)) {
      throw bad("expected " + kind + " ADDRESS LENGTH " + (kind == Kind.READ ? "0" : "FILL"));
    }
    int address = number("address", words.get(1), LinearSpace.SIZE);
    int length = number("length", words.get(2), LinearSpace.MAX_IO);
    if (address + length > LinearSpace.SIZE) {
      throw bad(length + " bytes at " + address + " pass the end, " + LinearSpace.SIZE);
    }
    int fill = words.size() == 4 ? number("fill", words.get(3), 255) : 0;
    return new MdadmStep(kind, address, length, fill);
  }

  private int number(String what, String word, int max) {
    if (!NUMBER.matcher(word).matches() || Long.parseLong(word) > max) {
      throw bad(
          "the " + what + " must be a whole number from 0 to " + max + ", not " + quoted(word));
    }
    return Integer.parseInt(word);
  }

  private static String quoted(String word) {
    String start = word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word;
    return "'" + start.replaceAll("\\p{C}", "?") + "'";
  }

  private InputException bad(String reason) {
    return new InputException(name + ", line " + line + ": " + reason);
  }
}
