/** For Pagelab's other modules, and not promised: specs, numbers, and reading and writing files. */
@NullMarked
package io.pagelab.core.spi;

import org.jspecify.annotations.NullMarked;
