/** What surrounds a sweep: its progress, its results, and their folder. */
@NullMarked
package io.pagelab.bench.internal.run;

import org.jspecify.annotations.NullMarked;
