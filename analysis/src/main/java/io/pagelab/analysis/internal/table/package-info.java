/** Tables as plain data, set as LaTeX, Markdown or text. */
@NullMarked
package io.pagelab.analysis.internal.table;

import org.jspecify.annotations.NullMarked;
