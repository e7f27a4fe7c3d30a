/** Judges an experiment's claims, each by one rule, from the results' statistics. */
@NullMarked
package io.pagelab.analysis.internal.claims;

import org.jspecify.annotations.NullMarked;
