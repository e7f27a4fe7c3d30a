/** How a job is surveyed, planned and run on many threads within the heap. */
@NullMarked
package io.pagelab.simulator.internal.sweep;

import org.jspecify.annotations.NullMarked;
