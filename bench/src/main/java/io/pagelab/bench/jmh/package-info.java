/** The JMH benchmarks, whose names are promised. */
@NullMarked
package io.pagelab.bench.jmh;

import org.jspecify.annotations.NullMarked;
