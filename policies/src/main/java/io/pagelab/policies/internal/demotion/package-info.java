/** Policies that drop new pages quickly unless they are hit: S3-FIFO, Clock2Q+ and SIEVE. */
@NullMarked
package io.pagelab.policies.internal.demotion;

import org.jspecify.annotations.NullMarked;
