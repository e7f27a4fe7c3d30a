/** Writes a workload as a trace file. */
@NullMarked
package io.pagelab.workloads.internal.convert;

import org.jspecify.annotations.NullMarked;
