package io.pagelab.analysis.internal.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a benchmark was run. JMH's JSON and log say all of it but the operations per invocation; its
 * tables say none.
 *
 * @param iterations measured in each fork; 0 if not known
 * @param iterationTime as JMH writes it, such as "10 s"; empty if not known
 * @param batchSize the calls that count as one operation; 0 if not known
 * @param operationsPerInvocation 0 if not known
 * @param jvmArgs null if not known
 */
public record JmhSettings(
    long iterations,
    String iterationTime,
    long batchSize,
    long operationsPerInvocation,
    @Nullable List<String> jvmArgs) {
  public static final JmhSettings UNKNOWN = new JmhSettings(0, "", 0, 0, null);
}
