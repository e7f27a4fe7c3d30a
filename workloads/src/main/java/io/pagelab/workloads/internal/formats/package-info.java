/**
 * Reads trace files: {@code TraceFile} has {@code Detection} name the {@code TraceFormat}, whose
 * {@code Decoder} makes the requests.
 */
@NullMarked
package io.pagelab.workloads.internal.formats;

import org.jspecify.annotations.NullMarked;
