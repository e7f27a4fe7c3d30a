/** Building blocks that only Pagelab's own policies share. */
@NullMarked
package io.pagelab.policies.internal.blocks;

import org.jspecify.annotations.NullMarked;
