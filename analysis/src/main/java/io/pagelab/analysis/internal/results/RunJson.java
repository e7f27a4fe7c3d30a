package io.pagelab.analysis.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import io.pagelab.analysis.spi.RunRecord;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The JSON form of a {@link RunRecord}. */
public final class RunJson {
  private static final String FORMAT = "pagelab-run";
  private static final int VERSION = 1;
  private static final String REVISIONS = "policy_revisions";

  private RunJson() {}

  public static RunRecord read(Path file) {
    return JsonInput.read(file, RunJson::read);
  }

  private static RunRecord read(JsonInput in) throws IOException {
    var header = new FormatHeader(FORMAT, VERSION);
    boolean quick = false;
    Map<String, String> provenance = Map.of();
    Map<String, String> checksums = Map.of();
    Map<String, Integer> revisions = Map.of();
    in.expectObject();
    while (in.nextField()) {
      switch (in.field()) {
        case "quick" -> quick = in.text().equals("true");
        case "provenance" -> provenance = in.texts();
        case "checksums" -> checksums = in.texts();
        case REVISIONS -> revisions = readRevisions(in);
        default -> header.readOrSkip(in);
      }
    }
    header.require(in);
    return new RunRecord(quick, provenance, checksums, revisions);
  }

  private static Map<String, Integer> readRevisions(JsonInput in) throws IOException {
    var revisions = new LinkedHashMap<String, Integer>();
    in.expectObject();
    while (in.nextField()) {
      revisions.put(in.field(), StoredRevisions.checked(in.whole(), in.here()));
    }
    return revisions;
  }

  public static void write(RunRecord run, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.start(out, FORMAT, VERSION)) {
      json.writeBooleanField("quick", run.quick());
      JsonOutput.writeMap(json, "provenance", run.provenance());
      JsonOutput.writeMap(json, "checksums", run.checksums());
      JsonOutput.writeMap(json, REVISIONS, run.revisions());
      JsonOutput.finish(json);
    }
  }
}
