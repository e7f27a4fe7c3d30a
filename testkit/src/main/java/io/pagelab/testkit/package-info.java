/** Helpers that the modules' tests share. */
@NullMarked
package io.pagelab.testkit;

import org.jspecify.annotations.NullMarked;
