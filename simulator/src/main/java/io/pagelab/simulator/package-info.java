/** Counts the hits of policies on workloads; start at {@link io.pagelab.simulator.Simulation}. */
@NullMarked
package io.pagelab.simulator;

import org.jspecify.annotations.NullMarked;
