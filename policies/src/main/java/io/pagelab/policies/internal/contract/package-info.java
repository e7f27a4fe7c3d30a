/** Plays random scenarios on a policy, and shrinks one that breaks the contract. */
@NullMarked
package io.pagelab.policies.internal.contract;

import org.jspecify.annotations.NullMarked;
