/**
 * Figures as plain data, laid out at their true size and written as SVG, PDF and PNG.
 *
 * <p>XChart draws the lines, bands and markers inside a panel. What lies around them is drawn here,
 * since XChart's would not do for a paper. Its legend is one row or column, which runs off the
 * page. Its log axis labels decades only, and so nothing from 20 to 90. Long names of categories
 * overlap, and its bars cannot lie on their side or be hatched for print in grey. Its error bars
 * are symmetric, which the interval of a ratio is not. It has no axis of percentiles, and no panels
 * with a shared scale.
 */
@NullMarked
package io.pagelab.analysis.internal.figure;

import org.jspecify.annotations.NullMarked;
