/** Policies that go by how often a page was requested, from LFU to W-TinyLFU. */
@NullMarked
package io.pagelab.policies.internal.frequency;

import org.jspecify.annotations.NullMarked;
