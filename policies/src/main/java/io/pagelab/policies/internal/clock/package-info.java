/** Policies that move a hand round a ring of frames, with Derby's two among them. */
@NullMarked
package io.pagelab.policies.internal.clock;

import org.jspecify.annotations.NullMarked;
