package io.pagelab.bench.internal.measure;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.bench.spi.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The JVM options that Pagelab gives every JMH run. */
public final class ForkOptions {
  private ForkOptions() {}

  /** They load the plug-ins, and put the revisions of these policies into JMH's result file. */
  public static List<String> of(Stream<String> policies) {
    var options = new ArrayList<>(Plugins.forkJvmArgs());
    Map<String, Integer> revisions = Plugins.revisions(policies);
    if (!revisions.isEmpty()) {
      options.add(Revisions.jvmOption(revisions));
    }
    return options;
  }
}
