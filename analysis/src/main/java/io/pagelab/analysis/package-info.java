/**
 * Reads results of JMH or Pagelab, compares them, and writes reports; start at {@link
 * io.pagelab.analysis.Results}.
 */
@NullMarked
package io.pagelab.analysis;

import org.jspecify.annotations.NullMarked;
