/** For Pagelab's benchmarks, and not promised: the bare pool, and choosing Derby's page cache. */
@NullMarked
package io.pagelab.storage.spi;

import org.jspecify.annotations.NullMarked;
