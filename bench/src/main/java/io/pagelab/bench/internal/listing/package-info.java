/** What {@code list} shows, for the terminal and as pages of the manual. */
@NullMarked
package io.pagelab.bench.internal.listing;

import org.jspecify.annotations.NullMarked;
