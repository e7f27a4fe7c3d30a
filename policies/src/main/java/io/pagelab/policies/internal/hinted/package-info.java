/** DBMIN, which follows a query plan's hints. */
@NullMarked
package io.pagelab.policies.internal.hinted;

import org.jspecify.annotations.NullMarked;
