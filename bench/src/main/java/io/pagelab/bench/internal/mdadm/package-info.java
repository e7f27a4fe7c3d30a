/** Reads, generates and replays the traces of the mdadm assignment. */
@NullMarked
package io.pagelab.bench.internal.mdadm;

import org.jspecify.annotations.NullMarked;
