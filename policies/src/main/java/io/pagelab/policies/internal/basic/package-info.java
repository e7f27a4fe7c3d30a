/** FIFO, LRU, MRU, random replacement and the optimum. */
@NullMarked
package io.pagelab.policies.internal.basic;

import org.jspecify.annotations.NullMarked;
