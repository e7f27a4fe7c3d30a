/** For Pagelab's other modules, and not promised: what there is to read, and what a trace holds. */
@NullMarked
package io.pagelab.workloads.spi;

import org.jspecify.annotations.NullMarked;
