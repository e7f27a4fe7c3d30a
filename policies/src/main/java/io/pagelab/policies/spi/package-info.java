/** For Pagelab's other modules, and not promised: loading plug-ins, and checking a policy. */
@NullMarked
package io.pagelab.policies.spi;

import org.jspecify.annotations.NullMarked;
