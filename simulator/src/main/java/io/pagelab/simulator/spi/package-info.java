/** Sweeps of jobs, and single replays, for Pagelab's other modules; not promised. */
@NullMarked
package io.pagelab.simulator.spi;

import org.jspecify.annotations.NullMarked;
