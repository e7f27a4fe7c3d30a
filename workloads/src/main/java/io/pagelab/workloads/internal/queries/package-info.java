/** The thesis's workload: the page references of clients that query one table. */
@NullMarked
package io.pagelab.workloads.internal.queries;

import org.jspecify.annotations.NullMarked;
