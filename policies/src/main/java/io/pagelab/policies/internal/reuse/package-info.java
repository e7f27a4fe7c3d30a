/** Policies that go by reuse distance: LIRS, LIRS2 and CLOCK-Pro. */
@NullMarked
package io.pagelab.policies.internal.reuse;

import org.jspecify.annotations.NullMarked;
