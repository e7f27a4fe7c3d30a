package io.pagelab.analysis.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Inputs;
import io.pagelab.core.spi.IoErrors;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A cursor over a JSON file, always on a value, whose errors name the file, line and column. */
final class JsonInput {
  /** What a decoder of UTF-8 makes of any other byte. */
  static final String UNDECODABLE = "\ufffd";

  private static final int BUFFER = 1 << 16;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_TEXT = 1_000_000;

  /** Reads the value that the cursor is on. */
  interface Part<T> {
    T read(JsonInput in) throws IOException;
  }

  private final Path file;
  private final JsonParser parser;

  private JsonInput(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static <T> T read(Path file, Part<T> content) {
    try (Reader text = new LenientText(bytes(file))) {
      return read(file, text, content);
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** Opens text in any compression, and recodes a wide encoding as UTF-8. */
  static InputStream bytes(Path file) {
    return new BufferedInputStream(Inputs.asUtf8(Inputs.open(file), Inputs.name(file)), BUFFER);
  }

  static <T> T read(Path file, Reader text, Part<T> content) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_TEXT)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      return new JsonInput(file, parser).readWhole(content);
    }
  }

  private <T> T readWhole(Part<T> content) {
    try {
      if (parser.nextToken() == null) {
        throw new InputException(file + ":1:1: the file is empty");
      }
      T value = content.read(this);
      if (parser.nextToken() != null) {
        throw error("more text follows the end of the results");
      }
      return value;
    } catch (JsonProcessingException e) {
      String reason = String.valueOf(e.getOriginalMessage()).split("\n|: was exp| \\(for ", 2)[0];
      boolean cutOff = e instanceof JsonEOFException || reason.contains("end-of-input");
      throw new InputException(
          at(parser.currentLocation()) + (cutOff ? "the file is cut off" : "not JSON: " + reason),
          e);
    } catch (IOException e) {
      throw new InputException(at(parser.currentLocation()) + IoErrors.reason(e), e);
    }
  }

  InputException error(String message) {
    return new InputException(here() + message);
  }

  /** The start of a message about the current value. */
  String here() {
    return at(parser.currentTokenLocation());
  }

  private String at(JsonLocation location) {
    return file + ":" + location.getLineNr() + ":" + Math.max(1, location.getColumnNr()) + ": ";
  }

  boolean isList() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  boolean isObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  boolean isNumber() {
    return parser.currentToken().isNumeric();
  }

  void expectObject() throws IOException {
    if (!isObject()) {
      throw expected("an object in braces");
    }
  }

  /** Moves to the value of the object's next field that is not null; false at the object's end. */
  boolean nextField() throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        return true;
      }
    }
    return false;
  }

  String field() throws IOException {
    return parser.currentName();
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  <T> List<T> list(Part<T> item) throws IOException {
    if (!isList()) {
      throw expected("a list");
    }
    var items = new ArrayList<T>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(item.read(this));
    }
    return items;
  }

  Map<String, String> texts() throws IOException {
    expectObject();
    var texts = new LinkedHashMap<String, String>();
    while (nextField()) {
      texts.put(field(), text());
    }
    return texts;
  }

  String text() throws IOException {
    if (!parser.currentToken().isScalarValue()) {
      throw expected("a single value");
    }
    return parser.getText();
  }

  long whole() throws IOException {
    try {
      return Decimals.parse(text().strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw expected("a whole number");
    }
  }

  long count() throws IOException {
    long value = whole();
    if (value < 0) {
      throw expected("a count of 0 or more");
    }
    return value;
  }

  /** Reads a number, or one of the texts that JMH writes for those that JSON lacks. */
  double number() throws IOException {
    if (isNumber()) {
      return parser.getDoubleValue();
    }
    try {
      return switch (text()) {
        case "+INF" -> Double.POSITIVE_INFINITY;
        case "-INF" -> Double.NEGATIVE_INFINITY;
        default -> Double.parseDouble(text());
      };
    } catch (NumberFormatException e) {
      throw expected("a number");
    }
  }

  private InputException expected(String kind) throws IOException {
    String found = parser.getText();
    String shown = found.length() > 40 ? found.substring(0, 40) + "..." : found;
    String name = parser.currentName() == null ? "" : " for '" + parser.currentName() + "'";
    return error("expected " + kind + name + ", found '" + shown + "'");
  }
}
