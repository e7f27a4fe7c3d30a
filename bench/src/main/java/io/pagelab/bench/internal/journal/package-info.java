/** The record of finished cells from which a broken run resumes. */
@NullMarked
package io.pagelab.bench.internal.journal;

import org.jspecify.annotations.NullMarked;
