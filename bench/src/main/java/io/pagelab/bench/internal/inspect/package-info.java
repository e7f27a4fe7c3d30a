/** What {@code inspect} makes of a trace's profile: text, CSV, figures and a page. */
@NullMarked
package io.pagelab.bench.internal.inspect;

import org.jspecify.annotations.NullMarked;
