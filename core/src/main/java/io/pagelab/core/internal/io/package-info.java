/** The streams that undo a file's compression and its wide encoding. */
@NullMarked
package io.pagelab.core.internal.io;

import org.jspecify.annotations.NullMarked;
