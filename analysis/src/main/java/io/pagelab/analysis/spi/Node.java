package io.pagelab.analysis.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Suggestions;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value of a YAML file: a text, a list or a map. Scalars stay as typed, keys ignore case, and
 * every failed access is an {@link InputException} that starts with "FILE:LINE: ".
 */
public final class Node {
  private final String position;
  private final String name;
  private final @Nullable String text;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> fields;

  private Node(
      String position,
      String name,
      @Nullable String text,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> fields) {
    this.position = position;
    this.name = name;
    this.text = text;
    this.items = items;
    this.fields = fields;
  }

  /** A text; its position is "FILE:LINE", or the flag that gave it. */
  public static Node ofText(String position, String name, String text) {
    return new Node(position, name, text, null, null);
  }

  public static Node ofList(String position, String name, List<Node> items) {
    return new Node(position, name, null, List.copyOf(items), null);
  }

  /** A map of the given values under their names; of two with one name the later counts. */
  public static Node ofMap(String position, String name, Collection<Node> values) {
    var fields = new LinkedHashMap<String, Node>();
    values.forEach(value -> fields.put(fold(value.name), value));
    return new Node(position, name, null, null, fields);
  }

  /** A key with nothing after it. */
  static Node empty(String position, String name) {
    return new Node(position, name, null, null, null);
  }

  Node at(String otherPosition, String otherName) {
    return new Node(otherPosition, otherName, text, items, fields);
  }

  static String fold(String key) {
    return key.strip().toLowerCase(Locale.ROOT);
  }

  /** "FILE:LINE". */
  public String position() {
    return position;
  }

  /** The key that this value, or the list that it is in, stands under, as typed. */
  public String name() {
    return name;
  }

  public InputException error(String message) {
    return new InputException(position + ": " + message);
  }

  /** Runs a check of this value, and puts the position before the message if it fails. */
  public <T> T locate(Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      throw new InputException(position + ": " + e.getMessage(), e);
    }
  }

  public boolean isMap() {
    return fields != null;
  }

  private boolean isEmpty() {
    return text == null && items == null && fields == null;
  }

  public String text() {
    if (text == null) {
      throw error(
          isEmpty()
              ? "'" + name + "' has no value"
              : "'" + name + "' must be a single value; put a text that holds ': ' in quotes");
    }
    return text;
  }

  /** Reads a whole number from {@code min} to {@code max}. */
  public long whole(long min, long max) {
    try {
      long value = Decimals.parse(text().strip()).longValueExact();
      if (value < min || value > max) {
        throw error("'" + name + "' must be from " + min + " to " + max + ", not " + text());
      }
      return value;
    } catch (NumberFormatException | ArithmeticException e) {
      throw error("'" + name + "' must be a whole number, not '" + text() + "'");
    }
  }

  /** Reads a number, where {@code 1%} is 0.01. */
  public double number() {
    String typed = text().strip();
    boolean percent = typed.endsWith("%");
    try {
      BigDecimal value =
          Decimals.parse(percent ? typed.substring(0, typed.length() - 1).strip() : typed);
      return value.movePointLeft(percent ? 2 : 0).doubleValue();
    } catch (NumberFormatException e) {
      throw error("'" + name + "' must be a number such as 0.25 or 25%, not '" + typed + "'");
    }
  }

  public boolean flag() {
    return switch (fold(text())) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("'" + name + "' must be true or false, not '" + text() + "'");
    };
  }

  /** Returns the one of the lower-case words that this text is. */
  public String choice(String... words) {
    String word = fold(text());
    if (!List.of(words).contains(word)) {
      throw error(
          "unknown " + name + " '" + text() + "'; " + Suggestions.mend(word, List.of(words)));
    }
    return word;
  }

  /** Returns the items of a list; a single value counts as a list of one. */
  public List<Node> items() {
    if (items != null) {
      return items;
    }
    return isEmpty() ? List.of() : List.of(this);
  }

  public List<String> texts() {
    return items().stream().map(Node::text).toList();
  }

  /** Returns the values of a map in the order written; {@link #name} gives each one's key. */
  public Collection<Node> fields() {
    return Collections.unmodifiableCollection(map().values());
  }

  private Map<String, Node> map() {
    if (fields == null && !isEmpty()) {
      throw error("'" + name + "' must hold 'key: value' pairs");
    }
    return fields == null ? Map.of() : fields;
  }

  /** Returns the value under a key, if the key is there and has one. */
  public Optional<Node> find(String key) {
    return Optional.ofNullable(map().get(fold(key))).filter(value -> !value.isEmpty());
  }

  /** Returns the value under a key that must be there. */
  public Node get(String key) {
    return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
  }

  /** Returns the text under a key, or the fallback. */
  public String text(String key, String fallback) {
    return find(key).map(Node::text).orElse(fallback);
  }

  /** Returns the items under a key; none where it is absent. */
  public List<Node> items(String key) {
    return find(key).map(Node::items).orElse(List.of());
  }

  /** Returns the texts under a key; none where it is absent. */
  public List<String> texts(String key) {
    return find(key).map(Node::texts).orElse(List.of());
  }

  /** Returns this map with the other's values put over its own. */
  public Node overriddenBy(Node other) {
    var merged = new LinkedHashMap<>(map());
    merged.putAll(other.map());
    return new Node(position, name, null, null, merged);
  }

  /** Refuses any key but these, and returns this map. */
  public Node allowOnly(String... keys) {
    return allowOnly(List.of(keys));
  }

  /** Refuses any key but these, and returns this map. */
  public Node allowOnly(Collection<String> keys) {
    for (Node value : fields()) {
      if (keys.stream().noneMatch(key -> fold(key).equals(fold(value.name)))) {
        throw value.error(
            "unknown key '" + value.name + "'; " + Suggestions.mend(value.name, keys));
      }
    }
    return this;
  }
}
