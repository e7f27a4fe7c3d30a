package io.pagelab.core.spi;

import io.pagelab.core.InputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The text {@code name[:key=value]...} taken apart, not yet checked against any declaration.
 *
 * @param name in lower case
 * @param values by lower-case key, in the order written
 */
public record Spec(String name, Map<String, String> values) {
  public static Spec parse(String text) {
    String[] parts = text.split(":", -1);
    String name = parts[0].strip().toLowerCase(Locale.ROOT);
    if (name.isEmpty()) {
      throw new InputException("'" + text + "' has no name; write name[:key=value]...");
    }
    var values = new LinkedHashMap<String, String>();
    for (int i = 1; i < parts.length; i++) {
      int equals = parts[i].indexOf('=');
      if (equals <= 0) {
        throw new InputException(text + ": '" + parts[i] + "' is not of the form key=value");
      }
      String key = parts[i].substring(0, equals).strip().toLowerCase(Locale.ROOT);
      if (values.put(key, parts[i].substring(equals + 1).strip()) != null) {
        throw new InputException(text + ": " + key + " is given twice");
      }
    }
    return new Spec(name, Collections.unmodifiableMap(values));
  }

  /** Returns this spec with one value set. */
  public Spec with(String key, String value) {
    var changed = new LinkedHashMap<>(values);
    changed.put(key, value);
    return new Spec(name, Collections.unmodifiableMap(changed));
  }

  @Override
  public String toString() {
    var text = new StringBuilder(name);
    for (Map.Entry<String, String> entry : values.entrySet()) {
      text.append(':').append(entry.getKey()).append('=').append(entry.getValue());
    }
    return text.toString();
  }
}
