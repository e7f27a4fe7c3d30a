package io.pagelab.analysis.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** Writes Pagelab's own JSON files: compact, with each record on a line of its own. */
final class JsonOutput {
  private JsonOutput() {}

  static JsonGenerator start(Writer out, String format, int version) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    json.setPrettyPrinter(new RecordPerLine());
    json.writeStartObject();
    json.writeStringField("format", format);
    json.writeNumberField("version", version);
    return json;
  }

  /** Of texts or numbers. */
  static void writeMap(JsonGenerator json, String name, Map<String, ?> values) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, ?> entry : values.entrySet()) {
      json.writeObjectField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  static void finish(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static final class RecordPerLine extends MinimalPrettyPrinter {
    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getParent().inArray() ? "\n{" : "{");
    }
  }
}
