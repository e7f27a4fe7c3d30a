/** An experiment's sweep as Spark tasks, with traces on any file system of Hadoop's. */
@NullMarked
package io.pagelab.cluster.internal;

import org.jspecify.annotations.NullMarked;
