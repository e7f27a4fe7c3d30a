/** Experiment files: reading and checking them, and running them into a folder. */
@NullMarked
package io.pagelab.bench.internal.experiment;

import org.jspecify.annotations.NullMarked;
