/** The shape of a device, which all devices and caches check alike. */
@NullMarked
package io.pagelab.storage.internal.block;

import org.jspecify.annotations.NullMarked;
