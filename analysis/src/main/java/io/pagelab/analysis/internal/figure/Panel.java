package io.pagelab.analysis.internal.figure;

import java.util.List;

/**
 * One facet of a figure; the only panel of a figure usually has an empty title.
 *
 * @param order of the categories; empty for that of their first use
 */
public record Panel(String title, List<Series> series, List<String> order) {
  public Panel {
    series = List.copyOf(series);
  }
}
