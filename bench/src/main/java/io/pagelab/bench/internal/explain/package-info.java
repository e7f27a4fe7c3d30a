/** A policy's state after each request, as text, CSV or a page. */
@NullMarked
package io.pagelab.bench.internal.explain;

import org.jspecify.annotations.NullMarked;
