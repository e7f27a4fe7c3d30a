package io.pagelab.analysis.internal.results;

/** Small results in the layouts of JMH, with numbers that can be checked by hand. */
final class JmhOutput {
  /** Forks of 10, 12 and of 14, 16; a fork of warm-up; and what the benchmark prints itself. */
  static final String BENCHMARK =
      """
      # JMH version: 1.37
      # VM version: JDK 17.0.2, OpenJDK 64-Bit Server VM, 17.0.2+8
      # VM options: -Xmx1g -Dname=a b
      # Warmup: 1 iterations, 1 s each
      # Measurement: 2 iterations, 1 s each, 5 calls per op
      # Threads: 4 threads, will synchronize iterations
      # Benchmark mode: Average time, time/op
      # Benchmark: org.x.Cache.get
      # Parameters: (keys = a, z = b, size = 64)

      # Warmup Fork: 1 of 1
      # Warmup Iteration   1: 99.000 ns/op
      Iteration   1: 99.000 ns/op
      Iteration   2: 99.000 ns/op

      # Fork: 1 of 2
      # Warmup Iteration   1: 99.000 ns/op
      Iteration   1: filled in 3.500 ms
      Result: 7
      10.000 \u00b1(99.9%) 0.500 ns/op
                       gc.count: \u2248 0 counts

      Iteration   2: 12.000 ns/op
                       gc.count: 2.000 counts
                       gc.time:  8.000 ms

      # Fork: 2 of 2
      # Warmup Iteration   1: 99.000 ns/op
      Iteration   1: 14.000 ns/op
                       gc.count: \u2248 0 counts

      Iteration   2: ...16.000 ns/op
                       gc.count: \u2248 0 counts
      closed: 4.000 ms
      Iteration 2: done at 3.000 ns/op

      Result "org.x.Cache.get":
        13.000 \u00b1(99.9%) 16.685 ns/op [Average]
        (min, avg, max) = (10.000, 13.000, 16.000), stdev = 2.582
        CI (99.9%): [\u2248 0, 29.685] (assumes normal distribution)

      Secondary result "org.x.Cache.get:gc.time":
        8.000 \u00b1(99.9%) 0.001 ms [Sum]

      """;

  static final String TABLE =
      """
      Benchmark             (keys)  (size)  Mode  Cnt   Score    Error   Units
      Cache.get           a, z = b      64  avgt    4  13.000 \u00b1 16.685   ns/op
      Cache.get:cycles    a, z = b      64  avgt    2  \u2248 10\u207b\u2074             #/op
      Cache.get:gc.count  a, z = b      64  avgt    4   2.000           counts
      Cache.get:gc.time   a, z = b      64  avgt    4   8.000               ms
      """;

  static final String LOG = BENCHMARK + "# Run complete. Total time: 00:00:09\n\n" + TABLE;

  static final String CSV =
      """
      "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%)","Unit","Param: keys","Param: size"
      "org.x.Cache.get","avgt",4,4,13.000000,16.685000,"ns/op","a, z = b",64
      "org.x.Cache.get:gc.time","avgt",4,4,8.000000,NaN,"ms","a, z = b",64
      """;

  private JmhOutput() {}
}
