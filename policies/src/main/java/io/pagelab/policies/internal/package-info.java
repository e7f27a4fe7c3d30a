/** The catalogue of Pagelab's own policies, which lie in the packages below by family. */
@NullMarked
package io.pagelab.policies.internal;

import org.jspecify.annotations.NullMarked;
