/** Pagelab's speed against libCacheSim's and Caffeine's simulators. */
@NullMarked
package io.pagelab.peers.internal;

import org.jspecify.annotations.NullMarked;
