/**
 * A buffer pool as Derby's page cache.
 *
 * <p>These classes are compiled against Derby 10.16.1.1 and also run, unchanged, in 10.1.2.1. So
 * they use only what both releases have, and leave the rest to {@code Release}. {@code
 * StandardException} has moved between the two: it may be declared, which the JVM does not link,
 * but not made, caught or thrown by name.
 */
@NullMarked
package io.pagelab.storage.internal.derby;

import org.jspecify.annotations.NullMarked;
