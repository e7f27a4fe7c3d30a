package io.pagelab.workloads.spi;

import io.pagelab.core.Parameter;
import java.util.List;

/** A generator or a trace format as the {@code list} command shows it. */
public record Listing(String name, String summary, List<Parameter<?>> parameters) {}
