/** Intervals and tests over seeds, forks and traces, on the distributions of Commons Math. */
@NullMarked
package io.pagelab.analysis.internal.stats;

import org.jspecify.annotations.NullMarked;
