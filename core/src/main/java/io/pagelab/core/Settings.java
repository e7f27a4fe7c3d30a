package io.pagelab.core;

import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Spec;
import io.pagelab.core.spi.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The checked values of one spec's parameters, with defaults for those that it left out. */
public final class Settings {
  private final String name;
  private final Map<String, Object> values = new TreeMap<>();

  private Settings(String name) {
    this.name = name;
  }

  /**
   * Checks a spec such as {@code 2q:kin=0.3} against the parameters that its name declares.
   *
   * @throws InputException if a key is unknown or a value is not legal
   */
  public static Settings parse(String spec, List<Parameter<?>> declared) {
    Spec parsed = Spec.parse(spec);
    var settings = new Settings(parsed.name());
    for (Parameter<?> parameter : declared) {
      String text = parsed.values().get(parameter.name());
      settings.values.put(
          parameter.name(),
          text == null ? parameter.defaultValue() : convert(spec, parameter, text));
    }
    for (String key : parsed.values().keySet()) {
      if (!settings.values.containsKey(key)) {
        String mend =
            declared.isEmpty() ? "it takes none" : Suggestions.mend(key, settings.values.keySet());
        throw new InputException(parsed.name() + " has no parameter '" + key + "'; " + mend);
      }
    }
    return settings;
  }

  private static Object convert(String spec, Parameter<?> parameter, String text) {
    try {
      return parameter.convert(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "%s: %s must be %s, not '%s'"
              .formatted(spec, parameter.name(), parameter.legalValues(), text),
          e);
    }
  }

  /** Returns the value of a declared parameter. */
  public <T> T get(Parameter<T> parameter) {
    @SuppressWarnings("unchecked") // The value was made by the parameter of this name.
    T value = (T) values.get(parameter.name());
    return Objects.requireNonNull(
        value, name + " does not declare the parameter " + parameter.name());
  }

  /** Returns the spec with every parameter written out in order, equal for equal settings. */
  @Override
  public String toString() {
    var text = new StringBuilder(name);
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      text.append(':').append(entry.getKey()).append('=').append(Decimals.text(entry.getValue()));
    }
    return text.toString();
  }
}
