package io.pagelab.core.spi;

import io.pagelab.core.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Swept values: the list {@code 0.1/0.25/0.5}, the range {@code 0.1..0.5}, which steps by its last
 * decimal place, and the range with a step, {@code 40..400@40}. None needs quoting in a shell.
 */
public final class Sweeps {
  /** The most settings that one spec may stand for. */
  public static final int MAX_SETTINGS = 10_000;

  private Sweeps() {}

  /** Returns the keys whose values are swept. */
  public static List<String> sweptKeys(String spec) {
    var keys = new ArrayList<String>();
    for (Map.Entry<String, String> entry : Spec.parse(spec).values().entrySet()) {
      if (entry.getValue().contains("/") || entry.getValue().contains("..")) {
        keys.add(entry.getKey());
      }
    }
    return keys;
  }

  /** Returns one spec for each combination of swept values; a plain spec comes back as typed. */
  public static List<String> expand(String spec) {
    List<String> swept = sweptKeys(spec);
    if (swept.isEmpty()) {
      return List.of(spec.strip());
    }
    Spec parsed = Spec.parse(spec);
    List<Spec> settings = List.of(parsed);
    for (String key : swept) {
      List<String> values = values(parsed.values().getOrDefault(key, ""));
      requireFew((long) settings.size() * values.size(), spec);
      var wider = new ArrayList<Spec>();
      for (Spec setting : settings) {
        values.forEach(value -> wider.add(setting.with(key, value)));
      }
      settings = wider;
    }
    return settings.stream().map(Spec::toString).toList();
  }

  /** Returns the values that a list, a range or a single value stands for. */
  public static List<String> values(String text) {
    var values = new ArrayList<String>();
    for (String part : text.split("/", -1)) {
      if (part.contains("..")) {
        addRange(part, values);
      } else {
        values.add(part.strip());
      }
    }
    return values.stream().distinct().toList();
  }

  private static void addRange(String range, List<String> values) {
    String[] bounds = range.split("\\.\\.|@", -1);
    try {
      if (bounds.length != (range.lastIndexOf('@') > range.lastIndexOf("..") ? 3 : 2)) {
        throw new NumberFormatException(range);
      }
      BigDecimal from = Decimals.parse(bounds[0].strip());
      BigDecimal to = Decimals.parse(bounds[1].strip());
      BigDecimal step =
          bounds.length == 3
              ? Decimals.parse(bounds[2].strip())
              : BigDecimal.ONE.scaleByPowerOfTen(-Math.max(from.scale(), to.scale()));
      if (step.signum() <= 0 || from.compareTo(to) > 0) {
        throw new InputException("the range '" + range + "' must rise, by a step above 0");
      }
      for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
        values.add(Decimals.plain(value));
        requireFew(values.size(), range);
      }
    } catch (NumberFormatException e) {
      throw new InputException(
          "'" + range + "' is not a range; write FROM..TO or FROM..TO@STEP", e);
    }
  }

  private static void requireFew(long settings, String text) {
    if (settings > MAX_SETTINGS) {
      throw new InputException(
          "'" + text + "' stands for more than " + MAX_SETTINGS + " settings; take a larger @STEP");
    }
  }
}
