package io.pagelab.workloads.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.testkit.TestFiles;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.spi.MissCurve;
import io.pagelab.workloads.spi.Popularity;
import io.pagelab.workloads.spi.Profile;
import io.pagelab.workloads.spi.SampledCurve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "zipf:pages=300:alpha=0.7:requests=30000",
        "scan:pages=1500:requests=20000",
        "loop:pages=64:requests=9000",
        "even:pages=1:requests=5000",
        "adversary:requests=4500"
      })
  void theCurveIsThatOfANaiveLruStackAtEverySize(String spec) {
    Workload workload = Workloads.generator(spec);
    MissCurve curve = exact(workload).curve();
    var stack = new ArrayList<Long>();
    var hitsAtDepth = new long[curve.pages() + 1];
    var batch = new RequestBatch();
    try (RequestReader reader = workload.open(1)) {
      while (reader.read(batch)) {
        for (int i = 0; i < batch.size(); i++) {
          Long key = batch.key(i);
          hitsAtDepth[stack.indexOf(key) + 1]++;
          stack.remove(key);
          stack.add(0, key);
        }
      }
    }
    assertThat(curve.pages()).isEqualTo(stack.size());
    long hits = 0;
    for (int size = 1; size <= stack.size(); size++) {
      hits += hitsAtDepth[size];
      assertThat(curve.hits(size)).isEqualTo(hits);
    }
    assertThat(curve.misses(Long.MAX_VALUE)).isEqualTo(stack.size());
  }

  @Test
  void theCurveGivesThePeersLruHits() throws IOException {
    var curves = new HashMap<String, MissCurve>();
    for (String row : Files.readAllLines(TestFiles.shared("expected/hits.csv"))) {
      String[] cells = row.split(",", -1);
      if (cells[2].equals("lru")) {
        Workload trace = Workloads.file(TestFiles.shared("traces/" + cells[0]), cells[1]);
        MissCurve curve = curves.computeIfAbsent(cells[0], name -> exact(trace).curve());
        assertThat(curve.hits(Long.parseLong(cells[3])))
            .as(row)
            .isEqualTo(Long.parseLong(cells[5]));
      }
    }
    assertThat(curves).hasSizeGreaterThan(5);
  }

  @Test
  void sharesAreCountedAsDefined(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "key,op\n1,r\n2,w\n3,r\n1,w\n9,r\n");
    Workload trace = Workloads.file(file, "auto");
    Profile profile = Profiler.profile(trace, 1, 1, true);
    assertThat(List.of(profile.requests(), profile.writes(), profile.sequential()))
        .containsExactly(5L, 2L, 2L);
    assertThat(exact(trace).popularity().oneHitPages()).isEqualTo(3);
    assertThat(exact(trace).popularity().zipfFit()).isNull();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.9, 1.2})
  void theFitFindsAGeneratorsSkew(double alpha) {
    Workload zipf = Workloads.generator("zipf:pages=5000:requests=2e5:alpha=" + alpha);
    Popularity.ZipfFit fit = Objects.requireNonNull(exact(zipf).popularity().zipfFit());
    assertThat(fit.alpha()).isCloseTo(alpha, within(0.03));
    assertThat(fit.rSquared()).isGreaterThan(0.99);
  }

  @Test
  void theSampleIsExactAtRateOneAndCloseBelow() {
    Workload workload = Workloads.generator("hot-set:pages=1e5:requests=5e5");
    MissCurve curve = exact(workload).curve();
    assertThat(Profiler.profile(workload, 1, 1, false).sampled().deviationFrom(curve).largest())
        .isZero();
    SampledCurve sampled = Profiler.profile(workload, 1, 0.1, false).sampled();
    // The sample has some 2,000 hot pages, a count with a standard error of 2%.
    assertThat(sampled.deviationFrom(curve).mean()).isStrictlyBetween(0.0, 0.02);
    assertThat((double) sampled.estimatedPages() / curve.pages()).isCloseTo(1, within(0.04));
  }

  private static Profile.Exact exact(Workload workload) {
    return Objects.requireNonNull(Profiler.profile(workload, 1, 0.01, true).exact());
  }
}
