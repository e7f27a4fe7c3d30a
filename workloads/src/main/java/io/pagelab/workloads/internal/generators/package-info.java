/** The generators by name, and the seeded patterns of pages behind them. */
@NullMarked
package io.pagelab.workloads.internal.generators;

import org.jspecify.annotations.NullMarked;
