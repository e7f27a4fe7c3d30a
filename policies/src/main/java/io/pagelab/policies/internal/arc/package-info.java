/** ARC and its clock forms, CAR and CART. */
@NullMarked
package io.pagelab.policies.internal.arc;

import org.jspecify.annotations.NullMarked;
