/** Numbers, aligned columns and files' names as text, the same on every machine. */
@NullMarked
package io.pagelab.analysis.internal.text;

import org.jspecify.annotations.NullMarked;
