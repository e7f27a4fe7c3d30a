/** Results of any origin as rows with columns and measures, to select, group and pair. */
@NullMarked
package io.pagelab.analysis.internal.data;

import org.jspecify.annotations.NullMarked;
