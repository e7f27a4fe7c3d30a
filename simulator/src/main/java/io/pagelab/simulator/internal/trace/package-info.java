/** A trace in memory, its keys numbered in order of first use. */
@NullMarked
package io.pagelab.simulator.internal.trace;

import org.jspecify.annotations.NullMarked;
