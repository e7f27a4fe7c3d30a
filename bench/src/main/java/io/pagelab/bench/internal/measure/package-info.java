/** Finding benchmarks, feeding them traces, and having JMH measure one cell at a time. */
@NullMarked
package io.pagelab.bench.internal.measure;

import org.jspecify.annotations.NullMarked;
