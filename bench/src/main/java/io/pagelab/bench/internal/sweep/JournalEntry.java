package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.output.Provenance;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A finished cell as the journal has it: its score, and what that came from.
 *
 * @param bytes a fingerprint of the trace's file, where the engine took one; else ""
 */
public record JournalEntry(Origin origin, String bytes, Score score) {
  private static final Pattern LINE =
      Pattern.compile(
          "revision=(\\d{1,10}) pagelab=(\\S*) build=(\\S*) code=(\\S*) bytes=(\\S*) (.*)");

  /** Whether this jar wrote it, so that equal bytes, or an equal generator, give equal requests. */
  public boolean isOfThisBuild() {
    return origin.build().equals(Provenance.build());
  }

  /** Whether a journal's value has an origin, as those of release 0.1.0 do not. */
  static boolean isLine(String value) {
    return value.startsWith("revision=");
  }

  /** Reads what {@link #toLine} wrote; null for anything else. */
  static @Nullable JournalEntry fromLine(String line) {
    Matcher fields = LINE.matcher(line);
    if (!fields.matches()) {
      return null;
    }
    var origin =
        new Origin(
            Integer.parseInt(fields.group(1)), fields.group(2), fields.group(3), fields.group(4));
    return new JournalEntry(origin, fields.group(5), Score.fromLine(fields.group(6)));
  }

  String toLine() {
    return String.join(
        " ",
        "revision=" + origin.revision(),
        "pagelab=" + origin.release(),
        "build=" + origin.build(),
        "code=" + origin.code(),
        "bytes=" + bytes,
        score.toLine());
  }
}
