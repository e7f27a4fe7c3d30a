/** Reads every form of result file, and writes those that are Pagelab's own. */
@NullMarked
package io.pagelab.analysis.internal.results;

import org.jspecify.annotations.NullMarked;
