package io.pagelab.bench.internal.run;

import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import org.jspecify.annotations.Nullable;

/**
 * What a run leaves in its folder, before any report.
 *
 * @param jmh the text of JMH's result file, if JMH ran
 * @param simulated the cells that ran without JMH, and all failures
 * @param experiment the text of the experiment file, if there is one
 */
public record RunFiles(
    RunRecord record,
    @Nullable String jmh,
    @Nullable SimulationResults simulated,
    @Nullable String experiment) {}
