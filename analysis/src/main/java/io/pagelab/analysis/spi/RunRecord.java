package io.pagelab.analysis.spi;

import java.util.Map;

/**
 * An experiment's {@code run.json}: what JMH's own file cannot say about a run.
 *
 * @param checksums of the traces, by "workload seed"
 * @param revisions of the policies that ran, by name
 */
public record RunRecord(
    boolean quick,
    Map<String, String> provenance,
    Map<String, String> checksums,
    Map<String, Integer> revisions) {}
