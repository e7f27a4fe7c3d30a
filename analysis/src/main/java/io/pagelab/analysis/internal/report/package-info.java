/** Writes a report's folder: CSV files, figures, tables and the page. */
@NullMarked
package io.pagelab.analysis.internal.report;

import org.jspecify.annotations.NullMarked;
