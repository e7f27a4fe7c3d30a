/**
 * What Pagelab's other modules need: its own result files, the YAML of experiments, and reports.
 */
@NullMarked
package io.pagelab.analysis.spi;

import org.jspecify.annotations.NullMarked;
