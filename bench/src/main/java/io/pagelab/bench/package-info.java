/** The entry point of {@code benchmarks.jar}. */
@NullMarked
package io.pagelab.bench;

import org.jspecify.annotations.NullMarked;
