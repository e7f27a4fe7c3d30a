/**
 * Boots either release of Derby on a chosen page cache, runs clients on it, and counts its hits.
 */
@NullMarked
package io.pagelab.bench.internal.derby;

import org.jspecify.annotations.NullMarked;
