package io.pagelab.workloads.internal.profile;

import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.KeyTable;
import io.pagelab.workloads.spi.Popularity;
import io.pagelab.workloads.spi.Profile;
import io.pagelab.workloads.spi.Requests;
import io.pagelab.workloads.spi.SampledCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Profiles a workload in one pass, in memory that follows its pages and not its length. */
public final class Profiler {
  private static final int VISITS_KEPT = 3000;
  private static final long SAMPLE_SALT = 0x736861726473L;

  private final double sampleRate;
  private final long salt;
  private final int[] numbered = new int[RequestBatch.CAPACITY];
  private final RequestBatch sample = new RequestBatch();
  private final KeyTable sampledKeys = new KeyTable();
  private final StackDistances sampledDistances = new StackDistances();
  private final KeyTable keys = new KeyTable();
  private final StackDistances distances = new StackDistances();
  private final List<Profile.Visit> visits = new ArrayList<>();
  private final SeededRandom random;
  private long[] counts = new long[RequestBatch.CAPACITY];
  private long requests;
  private long writes;
  private long sequential;
  private long lastKey;
  private boolean lastNumbered;

  private Profiler(double sampleRate, long seed) {
    this.sampleRate = sampleRate;
    salt = SeededRandom.mix(seed ^ SAMPLE_SALT);
    random = new SeededRandom(salt);
  }

  /** The seed drives a generator and picks the sampled pages. */
  public static Profile profile(Workload workload, long seed, double sampleRate, boolean exact) {
    var profiler = new Profiler(sampleRate, seed);
    var batch = new RequestBatch();
    try (RequestReader reader = workload.open(seed)) {
      while (reader.read(batch)) {
        if (exact) {
          profiler.followAll(batch);
        }
        profiler.followSample(batch);
        profiler.count(batch);
      }
    }
    return profiler.result(exact);
  }

  private void count(RequestBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      boolean isNumbered = !batch.isNamed(i);
      writes += batch.isWrite(i) ? 1 : 0;
      sequential += isNumbered && lastNumbered && batch.key(i) == lastKey + 1 ? 1 : 0;
      lastKey = batch.key(i);
      lastNumbered = isNumbered;
    }
    requests += batch.size();
  }

  private void followSample(RequestBatch batch) {
    sample.clear();
    for (int i = 0; i < batch.size(); i++) {
      long key = batch.key(i);
      if ((SeededRandom.mix(key + salt) >>> 11) * 0x1.0p-53 >= sampleRate) {
        continue;
      }
      if (batch.isNamed(i)) {
        sample.addNamed(key, false);
      } else {
        sample.add(key, false);
      }
    }
    sampledKeys.number(sample, numbered, 0);
    for (int i = 0; i < sample.size(); i++) {
      sampledDistances.add(Requests.page(numbered[i]));
    }
  }

  private void followAll(RequestBatch batch) {
    keys.number(batch, numbered, 0);
    if (keys.pageLimit() > counts.length) {
      counts = Arrays.copyOf(counts, 2 * counts.length);
    }
    for (int i = 0; i < batch.size(); i++) {
      int page = Requests.page(numbered[i]);
      counts[page]++;
      distances.add(page);
      keepInReservoir(requests + i, page);
    }
  }

  /** Every n-th request would beat against a loop's period and draw lines that are not there. */
  private void keepInReservoir(long request, int page) {
    if (request < VISITS_KEPT) {
      visits.add(new Profile.Visit(request, page));
      return;
    }
    long place = random.nextLong(request + 1);
    if (place < VISITS_KEPT) {
      visits.set((int) place, new Profile.Visit(request, page));
    }
  }

  private Profile result(boolean exact) {
    var sampled = new SampledCurve(sampledDistances.curve(), sampleRate, requests);
    if (!exact) {
      return new Profile(requests, writes, sequential, sampled, null);
    }
    visits.sort(Comparator.comparingLong(Profile.Visit::request));
    var popularity = new Popularity(Arrays.copyOf(counts, keys.pageLimit()));
    var all = new Profile.Exact(distances.curve(), popularity, List.copyOf(visits));
    return new Profile(requests, writes, sequential, sampled, all);
  }
}
