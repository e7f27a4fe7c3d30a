package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExplainCommandTest {
  /** Leaves 2Q at size 8 with A1in = 4 5, A1out = 3 and Am = 1 2. */
  private static final String WARM_2Q = "1,2,3,4,5,1,2";

  @TempDir Path folder;

  private static List<String> csv(String policy, int size, String keys) {
    return explain("--policy " + policy + " --size " + size + " --output csv --keys " + keys)
        .out()
        .lines()
        .toList();
  }

  private static String lastRow(String policy, int size, String keys) {
    List<String> rows = csv(policy, size, keys);
    return rows.get(rows.size() - 1);
  }

  private static Call explain(String arguments, String... more) {
    return Call.of(
        Stream.concat(Stream.of(("explain " + arguments).split(" ")), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void lruMovesAHitToTheBackAndEvictsTheFrontOnAMiss() {
    assertThat(csv("lru", 3, "7,0,1,2,0,3"))
        .containsExactly(
            "request,page,op,result,victim,write_backs,LRU",
            "1,7,read,miss,,0,7",
            "2,0,read,miss,,0,7 0",
            "3,1,read,miss,,0,7 0 1",
            "4,2,read,miss,7,0,0 1 2",
            "5,0,read,hit,,0,1 2 0",
            "6,3,read,miss,1,0,2 0 3");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          found in A1in: nothing moves     | 4 | 8,4,read,hit,,0,4 5,3,1 2
          found in A1out: it enters Am     | 3 | 8,3,read,miss,,0,4 5,,1 2 3
          found in Am: it moves to the end | 1 | 8,1,read,hit,,0,4 5,3,2 1
          not found: it enters A1in        | 6 | 8,6,read,miss,4,0,5 6,3 4,1 2
          """)
  void showsTheFourCasesOfTwoQueue(String name, String key, String row) {
    assertThat(lastRow("2q-thesis", 8, WARM_2Q)).isEqualTo("7,2,read,miss,,0,4 5,3,1 2");
    assertThat(lastRow("2q-thesis", 8, WARM_2Q + "," + key)).isEqualTo(row);
  }

  /** The thesis's figure 6.3, and its remedy. */
  @Test
  void correlatedReferencesSlipIntoAmUnlessA1inOutlastsThem() {
    assertThat(lastRow("2q-thesis", 8, "P,a,P,b,c,P")).isEqualTo("6,P,read,miss,,0,b c,a,P");
    assertThat(lastRow("2q-thesis", 16, "P,a,P,b,c,P")).isEqualTo("6,P,read,hit,,0,P a b c,,");
  }

  @Test
  void showsWritesNotesAndVariables() {
    assertThat(lastRow("enhanced-second-chance", 1, "A:w,B:W"))
        .isEqualTo("2,B,write,miss,A,1,\"B(1,dirty)\"");
    assertThat(lastRow("opt", 2, "1,2,3,1")).startsWith("4,1,read,hit");
    assertThat(csv("opt", 2, "1,2,3,1").get(2)).endsWith("2(never) 1(next=4)");
    assertThat(lastRow("arc", 2, "1,1,2,3,2")).isEqualTo("5,2,read,miss,1,0,3,2,,1,1");
  }

  static Stream<String> policies() {
    return PolicyRegistry.builtIn().types().stream().map(PolicyType::name);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void everyPolicyShowsEveryResidentPage(String policy) {
    Call call =
        explain("--policy " + policy + " --size 12 --workload queries:clients=2 --limit 300");
    var resident = new HashSet<String>();
    List<String> rows = call.out().lines().filter(line -> line.matches("\\d+ +\\|.*")).toList();

    assertThat(rows).as(call.err()).hasSize(300);
    for (String row : rows) {
      String[] cells = row.split(" *\\| *", 5);
      assertThat(cells[2]).isEqualTo(resident.add(cells[1]) ? "miss" : "hit");
      List.of(cells[3].split(" ")).forEach(resident::remove);
      assertThat(cells[4].replaceAll("\\([^)]*\\)", "").split("[ |]+")).containsAll(resident);
    }
  }

  @Test
  void aWindowOfATraceIsThoseRowsOfTheWholeLog() throws IOException {
    var keys = new ArrayList<String>();
    for (int i = 0; i < 20_000; i++) {
      keys.add(Integer.toString(i * i % 13 + i / 9000));
    }
    Path trace = Files.write(folder.resolve("keys.txt"), keys);

    Call window =
        explain(
            "--policy arc --size 4 --from 16380 --limit 10 --output csv --trace", trace.toString());

    assertThat(window.out().lines().skip(1).toList())
        .isEqualTo(csv("arc", 4, String.join(",", keys)).subList(16_380, 16_390));
    assertThat(explain("--policy lru --size 4 --trace", trace.toString()).err())
        .contains("requests 1 to 1000");
  }

  @Test
  void aTracesShortNamesAreShownAndLongOnesNumbered() throws IOException {
    Path trace = Files.writeString(folder.resolve("names.txt"), "A\nblåbær\nBø\nA\n");

    assertThat(explain("--policy lru --size 3 --output csv --trace", trace.toString()).out())
        .endsWith("4,A,read,hit,,0,#2 Bø A\n");
  }

  @Test
  void keysStayTextInHtmlAndCsv() throws IOException {
    String tag = "<img/src=\"x\">";
    Call call =
        explain(
            "--policy clock --size 2 --keys " + tag + ",=1+1 --follow " + tag + " --out",
            folder.toString());

    assertThat(Files.readString(folder.resolve("explain.txt"))).isEqualTo(call.out());
    assertThat(Files.readString(folder.resolve("explain.html")))
        .doesNotContain("<img", "http")
        .contains("&lt;img");
    assertThat(Files.readString(folder.resolve("explain.csv"))).contains("\n2,'=1+1,read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --policy lru --size 3                           | one of --keys, --trace and --workload
          --policy lru --size 3 --keys 1 --workload zipf  | one of --keys, --trace and --workload
          --policy lur --size 3 --keys 1                  | did you mean 'lru'
          --policy lru,arc --size 3 --keys 1              | one policy at a time
          --policy lru --size 0 --keys 1                  | size '0'
          --policy lru --size 3 --keys ,                  | names no page
          --policy lru --size 3 --keys 1,:w               | no key before it
          --policy lru --size 3 --keys 1 --from 2         | the last request is number 1
          --policy lru --size 3 --keys 1 --limit 0        | --limit must be at least 1
          --policy lru --size 3 --keys 1,9 --limit 1 --follow 9 | '9'
          --policy lru --size 3 --keys 1 --format csv     | --output chooses
          --policy dbmin --size 3 --keys 1                | needs hints
          --policy lru --size 3 --trace absent.txt        | absent.txt
          --policy lru --size 900 --workload adversary --output html | a --limit of at most 774
          """)
  void refusesBadInput(String arguments, String message) {
    Call call = explain(arguments);

    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains(message).hasLineCount(1);
    assertThat(call.out()).isEmpty();
  }
}
