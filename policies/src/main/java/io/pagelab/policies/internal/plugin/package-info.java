/** Compiles or unpacks a user's file, and finds the policies in it. */
@NullMarked
package io.pagelab.policies.internal.plugin;

import org.jspecify.annotations.NullMarked;
