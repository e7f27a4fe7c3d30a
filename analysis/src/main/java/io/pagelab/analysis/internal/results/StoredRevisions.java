package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.core.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and checks the revisions of policies that result files hold. */
final class StoredRevisions {
  private static final Pattern ITEM = Pattern.compile("([^:]+):([1-9]\\d{0,8})");

  private StoredRevisions() {}

  /** The revision of a result that names none; null if its origin does not tell. */
  static @Nullable Integer implied(Map<String, String> provenance) {
    return Revisions.isFirstRelease(provenance) ? 1 : null;
  }

  /** Reads what {@link Revisions#jvmOption} wrote; {@code position} starts an error message. */
  static Map<String, Integer> ofJvmOption(String option, String position) {
    var revisions = new HashMap<String, Integer>();
    for (String item : option.substring(Revisions.JVM_OPTION.length()).split(",", -1)) {
      Matcher parts = ITEM.matcher(item);
      if (!parts.matches()) {
        throw new InputException(
            "%s'%s' in %s is not of the form POLICY:NUMBER"
                .formatted(position, item, Revisions.JVM_OPTION));
      }
      revisions.put(parts.group(1), Integer.valueOf(parts.group(2)));
    }
    return revisions;
  }

  static int checked(long revision, String position) {
    if (revision < 1 || revision > Integer.MAX_VALUE) {
      throw new InputException(position + "a policy's revision counts from 1; found " + revision);
    }
    return (int) revision;
  }
}
