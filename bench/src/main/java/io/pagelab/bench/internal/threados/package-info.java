/** The ThreadOS test of a block cache: a run of writes, then one of checked reads. */
@NullMarked
package io.pagelab.bench.internal.threados;

import org.jspecify.annotations.NullMarked;
