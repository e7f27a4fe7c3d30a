/** One simulated cache, and the ways to feed it requests. */
@NullMarked
package io.pagelab.simulator.internal.replay;

import org.jspecify.annotations.NullMarked;
