/** Profiles a workload in one pass, by stack distances. */
@NullMarked
package io.pagelab.workloads.internal.profile;

import org.jspecify.annotations.NullMarked;
