/** Decides which figures and tables show a set of rows, and fills them. */
@NullMarked
package io.pagelab.analysis.internal.views;

import org.jspecify.annotations.NullMarked;
