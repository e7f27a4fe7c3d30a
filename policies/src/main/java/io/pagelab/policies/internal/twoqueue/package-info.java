/** 2Q as its paper has it, and as the thesis does. */
@NullMarked
package io.pagelab.policies.internal.twoqueue;

import org.jspecify.annotations.NullMarked;
