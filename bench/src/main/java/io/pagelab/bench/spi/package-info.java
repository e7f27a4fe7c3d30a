/** What the cluster's jar needs to run experiments elsewhere; not promised. */
@NullMarked
package io.pagelab.bench.spi;

import org.jspecify.annotations.NullMarked;
