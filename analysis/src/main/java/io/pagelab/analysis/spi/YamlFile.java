package io.pagelab.analysis.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads an experiment file into {@link Node}s. No tag makes an object, and no text a number. */
public final class YamlFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 200_000;

  private record Anchored(Node node, int values, int height) {}

  private final String source;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  private YamlFile(String source, String text) {
    this.source = source;
    this.parser = new ParserImpl(new StreamReader(new StringReader(text)), new LoaderOptions());
  }

  public static Node read(Path file) {
    return parse(file.toString(), bytes(file));
  }

  /** Returns a file's bytes, or refuses a file that is too large. */
  public static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(file + ": an experiment file has at most 1 MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** Parses UTF-8 or UTF-16; {@code source} names the file in messages. */
  public static Node parse(String source, byte[] bytes) {
    return parse(source, decode(source, bytes));
  }

  public static Node parse(String source, String text) {
    try {
      return new YamlFile(source, text).document();
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      String context =
          e.getContextMark() == null || e.getContextMark().getLine() + 1 == line
              ? ""
              : ", " + e.getContext() + " from line " + (e.getContextMark().getLine() + 1);
      throw new InputException(source + ":" + line + ": not YAML: " + e.getProblem() + context, e);
    } catch (ReaderException e) {
      long line = lineAtEnd(text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))));
      throw new InputException(source + ":" + line + ": not YAML: a control character", e);
    } catch (YAMLException | NumberFormatException e) {
      throw new InputException(source + ": not YAML: " + e.getMessage(), e);
    }
  }

  private static String decode(String source, byte[] bytes) {
    Charset charset = StandardCharsets.UTF_8;
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      charset = StandardCharsets.UTF_16BE;
    } else if (bytes.length >= 2 && (bytes[1] == (byte) 0xFE || bytes[1] == 0)) {
      charset = StandardCharsets.UTF_16LE;
    }
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (malformed) {
      throw new InputException(
          source + ":" + lineAtEnd(text) + ": not " + charset + " text; save the file as UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static long lineAtEnd(String text) {
    return 1 + text.chars().filter(c -> c == '\n').count();
  }

  private Node document() {
    parser.getEvent();
    Node root = null;
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      Node next = value("the file", 0);
      parser.getEvent();
      if (!next.items().isEmpty()) {
        if (root != null) {
          throw next.error("a second document starts here; a file holds one experiment");
        }
        root = next;
      }
    }
    if (root == null) {
      throw new InputException(source + ":1: the file is empty");
    }
    return root;
  }

  private Node value(String name, int depth) {
    Event event = parser.getEvent();
    String position = source + ":" + (event.getStartMark().getLine() + 1);
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAnchor());
      if (target == null) {
        throw new InputException(position + ": no anchor &" + alias.getAnchor() + " comes before");
      }
      count(position, target.values(), depth + target.height());
      return target.node().at(position, name);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(position, 1, depth);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean absent = scalar.isPlain() && List.of("", "~").contains(scalar.getValue());
      node = absent ? Node.empty(position, name) : Node.ofText(position, name, scalar.getValue());
    } else if (event.is(Event.ID.SequenceStart)) {
      node = Node.ofList(position, name, items(name, depth));
    } else {
      node = Node.ofMap(position, name, fields(depth));
    }
    if (event instanceof NodeEvent start && start.getAnchor() != null) {
      anchors.put(start.getAnchor(), new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(String position, int more, int depth) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw new InputException(position + ": nested deeper than " + MAX_DEPTH + " levels");
    }
    if (values > MAX_VALUES) {
      throw new InputException(
          position + ": more than " + MAX_VALUES + " values, with aliases expanded");
    }
  }

  private List<Node> items(String name, int depth) {
    var items = new ArrayList<Node>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(value(name, depth + 1));
    }
    parser.getEvent();
    return items;
  }

  private List<Node> fields(int depth) {
    var merged = new ArrayList<Node>();
    var own = new LinkedHashMap<String, Node>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = value("a key", depth + 1);
      String name = key.text().strip();
      Node value = value(name, depth + 1).at(key.position(), name);
      if (name.equals("<<")) {
        // Of several merged maps the first counts, and the map's own keys count over all of them.
        value.items().forEach(map -> merged.addAll(0, map.fields()));
        continue;
      }
      Node earlier = own.put(Node.fold(name), value);
      if (earlier != null) {
        throw key.error("'" + name + "' is given twice; the first is at " + earlier.position());
      }
    }
    parser.getEvent();
    merged.addAll(own.values());
    return merged;
  }
}
