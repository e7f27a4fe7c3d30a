/** The entry point of {@code pagelab-spark.jar}. */
@NullMarked
package io.pagelab.cluster;

import org.jspecify.annotations.NullMarked;
