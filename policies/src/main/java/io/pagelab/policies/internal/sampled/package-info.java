/** Policies that evict the lowest ranked of a random sample: LHD and hyperbolic caching. */
@NullMarked
package io.pagelab.policies.internal.sampled;

import org.jspecify.annotations.NullMarked;
