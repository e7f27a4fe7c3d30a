/** The commands: each reads its flags, makes a call or two, and returns an exit code. */
@NullMarked
package io.pagelab.bench.internal.cli;

import org.jspecify.annotations.NullMarked;
