/** The thread-safe buffer pool under the block cache, the mdadm cache and Derby's page cache. */
@NullMarked
package io.pagelab.storage.internal.pool;

import org.jspecify.annotations.NullMarked;
