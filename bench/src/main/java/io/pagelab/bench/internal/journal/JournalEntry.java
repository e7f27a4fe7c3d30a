package io.pagelab.bench.internal.journal;

import io.pagelab.bench.internal.provenance.Provenance;
import io.pagelab.simulator.spi.Score;
import java.util.ArrayList;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A finished cell as the journal has it: its score, and what that came from.
 *
 * @param bytes a fingerprint of the trace's file, where the engine took one; else ""
 */
record JournalEntry(Origin origin, String bytes, Score score) {
  private static final int FIXED_FIELDS = 5;

  /** Named, since a line may lack it and then goes on with the windows. */
  private static final String PEAK = "peak=";

  private static final Pattern LINE =
      Pattern.compile(
          "revision=(\\d{1,10}) pagelab=(\\S*) build=(\\S*) code=(\\S*) bytes=(\\S*) (.*)");

  /** Whether this jar wrote it, so that equal bytes, or an equal generator, give equal requests. */
  boolean isOfThisBuild() {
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
    return new JournalEntry(origin, fields.group(5), scoreOf(fields.group(6)));
  }

  String toLine() {
    return String.join(
        " ",
        "revision=" + origin.revision(),
        "pagelab=" + origin.release(),
        "build=" + origin.build(),
        "code=" + origin.code(),
        "bytes=" + bytes,
        counts(score));
  }

  /** The end of a line, and all of one of release 0.1.0. */
  static String counts(Score score) {
    var text = new StringJoiner(" ").add(score.checksum());
    for (long count :
        new long[] {score.capacity(), score.requests(), score.hits(), score.writeBacks()}) {
      text.add(Long.toString(count));
    }
    if (score.peakPages() != null) {
      text.add(PEAK + score.peakPages());
    }
    for (long window : score.windowHits()) {
      text.add(Long.toString(window));
    }
    return text.toString();
  }

  /** Reads what {@link #counts} wrote. */
  static Score scoreOf(String counts) {
    String[] fields = counts.split(" ", -1);
    var windowHits = new ArrayList<Long>();
    Long peakPages = null;
    for (int i = FIXED_FIELDS; i < fields.length; i++) {
      if (fields[i].startsWith(PEAK)) {
        peakPages = Long.valueOf(fields[i].substring(PEAK.length()));
      } else {
        windowHits.add(Long.parseLong(fields[i]));
      }
    }
    return new Score(
        fields[0],
        Integer.parseInt(fields[1]),
        Long.parseLong(fields[2]),
        Long.parseLong(fields[3]),
        Long.parseLong(fields[4]),
        peakPages,
        windowHits);
  }
}
