/** Which command, jar and machine a result is from. */
@NullMarked
package io.pagelab.bench.internal.provenance;

import org.jspecify.annotations.NullMarked;
