package io.pagelab.analysis.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Failure;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.core.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The JSON form of {@link SimulationResults}. */
public final class SimulationJson {
  private static final String FORMAT = "pagelab-results";
  private static final int VERSION = 1;

  private SimulationJson() {}

  public static SimulationResults read(Path file) {
    return JsonInput.read(file, SimulationJson::read);
  }

  public static void write(SimulationResults results, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.start(out, FORMAT, VERSION)) {
      JsonOutput.writeMap(json, "provenance", results.provenance());
      json.writeArrayFieldStart("cells");
      for (Cell cell : results.cells()) {
        writeCell(cell, json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("failures");
      for (Failure failure : results.failures()) {
        json.writeStartObject();
        json.writeStringField("run", failure.run());
        json.writeStringField("workload", failure.workload());
        json.writeStringField("policy", failure.policy());
        json.writeStringField("size_spec", failure.sizeSpec());
        json.writeNumberField("seed", failure.seed());
        json.writeStringField("message", failure.message());
        json.writeEndObject();
      }
      json.writeEndArray();
      JsonOutput.finish(json);
    }
  }

  private static void writeCell(Cell cell, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("run", cell.run());
    json.writeStringField("workload", cell.workload());
    json.writeStringField("policy", cell.policy());
    Integer revision = cell.revision();
    if (revision != null) {
      json.writeNumberField(Revisions.COLUMN, revision);
    }
    json.writeNumberField("size", cell.size());
    json.writeStringField("size_spec", cell.sizeSpec());
    json.writeNumberField("seed", cell.seed());
    json.writeStringField("checksum", cell.checksum());
    json.writeNumberField("requests", cell.requests());
    json.writeNumberField("hits", cell.hits());
    json.writeNumberField("misses", cell.misses());
    json.writeNumberField("write_backs", cell.writeBacks());
    Long peakPages = cell.peakPages();
    if (peakPages != null) {
      json.writeNumberField("peak_pages", peakPages);
    }
    if (cell.untrained()) {
      json.writeNumberField(Cell.UNTRAINED, 1);
    }
    Cell.Windows windows = cell.windows();
    if (windows != null) {
      json.writeObjectFieldStart("windows");
      json.writeNumberField("requests", windows.requests());
      json.writeArrayFieldStart("hits");
      for (long hits : windows.hits()) {
        json.writeNumber(hits);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  static SimulationResults read(JsonInput in) throws IOException {
    var header = new FormatHeader(FORMAT, VERSION);
    Map<String, String> provenance = Map.of();
    List<Cell> cells = List.of();
    List<Failure> failures = List.of();
    in.expectObject();
    while (in.nextField()) {
      switch (in.field()) {
        case "provenance" -> provenance = in.texts();
        case "cells" -> cells = in.list(SimulationJson::readCell);
        case "failures" -> failures = in.list(SimulationJson::readFailure);
        default -> header.readOrSkip(in);
      }
    }
    header.require(in);
    Integer implied = StoredRevisions.implied(provenance);
    return new SimulationResults(
        provenance, cells.stream().map(cell -> cell.orRevision(implied)).toList(), failures);
  }

  private static Cell readCell(JsonInput in) throws IOException {
    String position = in.here();
    var fields = new HashMap<String, String>();
    Cell.Windows windows = null;
    in.expectObject();
    while (in.nextField()) {
      if (in.field().equals("windows")) {
        windows = readWindows(in);
      } else if (in.isList() || in.isObject()) {
        in.skip();
      } else {
        fields.put(in.field(), in.text());
      }
    }
    return new CellFields(position, fields).cell(windows);
  }

  private static Cell.Windows readWindows(JsonInput in) throws IOException {
    String position = in.here();
    long requests = 0;
    List<Long> hits = List.of();
    in.expectObject();
    while (in.nextField()) {
      switch (in.field()) {
        case "requests" -> requests = in.count();
        case "hits" -> hits = in.list(JsonInput::count);
        default -> in.skip();
      }
    }
    if (requests == 0) {
      throw new InputException(position + "'windows' needs 'requests' above 0");
    }
    return new Cell.Windows(requests, hits);
  }

  private static Failure readFailure(JsonInput in) throws IOException {
    return new CellFields(in.here(), in.texts()).failure();
  }
}
