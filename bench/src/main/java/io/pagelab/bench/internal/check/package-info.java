/** Runs the contract check on the policies that a user chose, and words its verdicts. */
@NullMarked
package io.pagelab.bench.internal.check;

import org.jspecify.annotations.NullMarked;
