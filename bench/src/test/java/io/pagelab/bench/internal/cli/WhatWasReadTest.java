package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.spi.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhatWasReadTest {
  private static final String RANGES =
      " --key-column disk --offset-column at --offset-unit 512 --length-column bytes --count-column n";
  private static final String COUNTS =
      "repeated by 'n', the operation 'op': 6 requests, 3 distinct pages, 4 writes";

  @TempDir Path folder;

  @BeforeEach
  void writeTraces() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), "disk,at,bytes,n,op\na,7,1024,2,w\nb,8,1,1,r\na,0,1,1,r\n");
    Files.writeString(folder.resolve("same.txt"), "7\n7\n7\n");
  }

  private Call call(String line) {
    return Call.of(line.replace("@/", folder + "/").split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate --policy lru --size 2 --trace @/t.csv",
        "simulate --policy lru,opt --size 2,50% --repetitions 2 --trace @/t.csv",
        "inspect @/t.csv",
        "convert @/t.csv @/t.plt",
        "explain --policy lru --size 2 --trace @/t.csv"
      })
  void eachCommandTakesTheColumnFlagsAndSaysOnceWhatItRead(String command) {
    Call call = call(command + RANGES);
    assertThat(call.exit()).as(call.err()).isZero();
    assertThat(call.err()).containsOnlyOnce("t.csv: format csv").contains(COUNTS);
  }

  @Test
  void resultsKeepTheLineAndTheWarningsAlsoWhenResumed() throws IOException {
    for (int round = 0; round < 2; round++) {
      call("simulate --policy lru,fifo --size 2 --out @/out --trace @/same.txt");
      assertThat(ResultJson.readSimulation(folder.resolve("out/results.json")).provenance())
          .containsEntry(
              "trace " + folder.resolve("same.txt"),
              "format lirs, each line's number is a key: 3 requests, 1 distinct pages, 0 writes");
    }
    assertThat(call("report @/out --out @/again").err())
        .contains("same.txt: there is only one key");
    assertThat(Files.readString(folder.resolve("again/report.html")))
        .contains("3 requests, 1 distinct pages");
  }

  @Test
  void anExperimentDescribesItsTableInItsFormat() throws IOException {
    Files.writeString(
        folder.resolve("e.yaml"),
        """
        version: 1
        name: e
        runs:
          - id: a
            traces: [t.csv]
            format: csv:key-column=disk:offset-column=at:offset-unit=512:length-column=bytes:count-column=n
            policies: [lru]
            sizes: [2]
        """);
    Call call = call("run @/e.yaml --out @/out");
    assertThat(call.exit()).as(call.err()).isZero();
    assertThat(Files.readString(folder.resolve("out/e/run.json")))
        .contains("\"trace t.csv\"", COUNTS);
  }

  @Test
  void aMistypedFlagAfterATraceIsAUsageErrorWithNoRows() {
    for (String flag : List.of("--key-colum 1", "--ops-=reads", "-limit 2", "\u2013limit 2")) {
      Call call = call("simulate --trace @/same.txt " + flag + " --policy lru --size 2");
      assertThat(call.exit()).isEqualTo(2);
      assertThat(call.out()).isEmpty();
      assertThat(call.err()).contains("unknown flag").hasLineCount(1);
    }
  }

  @Test
  void explainShowsAReferenceStringsLetters() throws IOException {
    Files.writeString(folder.resolve("r.txt"), "A B\nA, C");
    assertThat(
            call("explain --policy lru --size 2 --format references --keys any --output csv --trace @/r.txt")
                .out())
        .isEqualTo(call("explain --policy lru --size 2 --output csv --keys A,B,A,C").out())
        .contains(",C,");
  }
}
