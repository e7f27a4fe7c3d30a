package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.spi.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  // Silberschatz, Galvin and Gagne's example: with three frames FIFO faults 15 times, LRU 12, OPT
  // 9.
  private static final String TEXTBOOK =
      "7 0 1 2 0 3 0 4 2 3 0 3 2 1 2 0 1 7 0 1 ".replace(' ', '\n');

  @TempDir Path folder;
  private Path trace;

  @BeforeEach
  void writeTrace() throws IOException {
    trace = Files.writeString(folder.resolve("t.txt"), TEXTBOOK);
  }

  @AfterEach
  void unloadPlugins() {
    Plugins.unloadAll();
  }

  private Call simulate(String arguments) {
    return Call.of(("simulate " + arguments).replace("@/", folder + "/").split(" "));
  }

  @Test
  void printsTheTextbooksFaults() {
    Call call = simulate("--trace @/t.txt --policy FIFO,lru,opt --size 3,50% --output csv");
    assertThat(call.exit()).isZero();
    assertThat(call.out())
        .startsWith("workload,policy,size,requests,hits,misses,hit_ratio")
        .contains(",FIFO,3,20,5,15,0.25,", ",lru,3,20,8,12,0.4,", ",opt,3,20,11,9,0.55,0,1,50%,");
  }

  @Test
  void aFileAloneGivesHitRatiosByPolicyAndSize() {
    Call call = simulate("@/t.txt");
    assertThat(call.exit()).isZero();
    assertThat(call.out())
        .containsPattern("size +1% +5% +10% +25% +50%\npages +1 +1 +1 +1 +3\nlru .* 40.00\n")
        .containsPattern("\nopt .* 55.00\n");
  }

  @Test
  void aPlugInRunsBesideTheUsualPolicies() throws IOException {
    Files.writeString(folder.resolve("Mine.java"), Call.plugin("return queue.pollUnpinned();"));
    assertThat(simulate("@/t.txt --plugin @/Mine.java").out())
        .containsPattern("\nmine .* 25.00\nopt");
  }

  @Test
  void aFolderStandsForItsTracesAndThousandsCanBeShort() throws IOException {
    Files.writeString(folder.resolve("u.txt"), "1\n1\n");
    Files.writeString(folder.resolve("README.md"), "Two traces.");
    Call call = simulate("@/ --policy lru --size 64k --output csv --verbose");
    assertThat(call.exit()).isZero();
    assertThat(call.out())
        .contains("t.txt,lru,64000,20,14,", "u.txt,lru,64000,2,1,")
        .hasLineCount(3);
    assertThat(call.err()).contains("passed over README.md", "plan for " + trace + ": ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--trace @/t.txt --policy lur --size 3 | did you mean 'lru'",
        "--trace @/t.txt --policy 2q:kim=0.3 --size 3 | did you mean 'kin'",
        "--trace @/t.txt --polcy lru --size 3 | did you mean '--policy'",
        "--trace @/t.txt --policy lru --size 0 | size '0'",
        "--trace @/t.txt --policy lru --size 1.000 | size '1.000'",
        "--trace @/t.txt --policy lru --size 3 --threads 0 | --threads",
        "--trace @/t.txt --policy lru --size 3 --warmup 20 | leaves none",
        "--trace @/t.txt --policy dbmin --size 3 | needs a workload with hints",
        "--trace @/none.txt --policy lru --size 3 | none.txt",
        "--workload zipff --policy lru --size 3 | did you mean 'zipf'",
        "--trace @/t.txt --size 64MB | not bytes",
        "@/t.txt --policy lru arc | a list is written with commas",
        "zipf:alpha=1 | --workload zipf",
        "--policy lru --size 3 | --trace"
      })
  void badInputIsNamedWithExitTwo(String arguments, String cause) {
    Call call = simulate(arguments);
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains(cause).doesNotContain("\tat ");
  }

  @Test
  void aBadTraceFailsItsOwnCellsOnly() throws IOException {
    Files.writeString(folder.resolve("empty.txt"), "");
    Call call = simulate("--trace @/*.txt --policy lru --size 3 --output csv");
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.out()).contains("t.txt,lru,3,20,8,");
    assertThat(call.err()).contains("empty.txt", "1 of 2 cells failed");
  }

  @Test
  void theJournalAnswersOnlyWhatHasNotChanged() throws IOException {
    String rest = " --trace @/t.txt --size 3 --output csv --out @/out";
    Call first = simulate("--policy lru,2q" + rest);
    Call again = simulate("--policy lru,2q" + rest);
    assertThat(again.err()).contains("resumed 2 of 2").doesNotContain("previous");
    assertThat(again.out()).isEqualTo(first.out());

    assertThat(simulate("--policy lru,2q:kin=0.7" + rest).err())
        .contains("resumed 1 of 2", "previous");
    assertThat(folder.resolve("out/previous/1/results.json")).content().doesNotContain("kin=0.7");
    assertThat(simulate("--policy lru --warmup 1" + rest).err()).doesNotContain("resumed");

    Files.writeString(trace, TEXTBOOK.replaceFirst("7", "0"));
    Call changed = simulate("--policy lru" + rest);
    assertThat(changed.err()).doesNotContain("resumed");
    assertThat(changed.out()).contains(",lru,3,20,9,");
  }

  @Test
  void filesOfOthersAreNotOverwritten() throws IOException {
    Path theirs = Files.writeString(folder.resolve("results.json"), "[]");
    Call call = simulate("--trace @/t.txt --policy lru --size 3 --out @/");
    assertThat(call.exit()).isEqualTo(2);
    assertThat(theirs).hasContent("[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "throw new ArithmeticException(); | ArithmeticException",
        "return 99; | not resident",
        "return NONE; | no victim"
      })
  void aFaultyPolicyFailsItsOwnCellsWithTheRequestNumber(String evict, String cause)
      throws IOException {
    writePlugin(evict);
    Call call =
        simulate("--plugin @/Mine.java --trace @/t.txt --policy mine,lru --size 3 --output csv");
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains("policy mine failed at request 4", cause);
    assertThat(call.out()).contains(",lru,3,20,8,").doesNotContain("mine");
  }

  @Test
  void anEditedPluginIsNotAnsweredFromTheJournal() throws IOException {
    String arguments =
        "--plugin @/Mine.java --trace @/t.txt --policy mine --size 3 --output csv --out @/out";
    writePlugin("return queue.pollUnpinned();");
    assertThat(simulate(arguments).out()).contains(",mine,3,20,5,");
    Plugins.unloadAll();
    writePlugin("int page = queue.back(); queue.remove(page); return page;");
    Call edited = simulate(arguments);
    assertThat(edited.err()).doesNotContain("resumed");
    assertThat(edited.out()).contains(",mine,3,20,8,");
  }

  private void writePlugin(String evict) throws IOException {
    Files.writeString(folder.resolve("Mine.java"), Call.plugin(evict));
  }
}
