/** Matches two sets of results, judges each change, and answers as a gate. */
@NullMarked
package io.pagelab.analysis.internal.compare;

import org.jspecify.annotations.NullMarked;
