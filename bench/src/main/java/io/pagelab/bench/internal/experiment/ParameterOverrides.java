package io.pagelab.bench.internal.experiment;

import io.pagelab.bench.internal.measure.JmhCell;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** JMH parameters from the command line, which is how a bundled paper is given a user's folder. */
public final class ParameterOverrides {
  /** The file's own keys set these, and checksums, seeds and claims depend on them. */
  private static final Set<String> FIXED =
      Set.of("run", "firstSeed", "workload", "format", "warmup", "policy", "size");

  private ParameterOverrides() {}

  /** Sets each parameter in every cell whose benchmark has it; one that none has is refused. */
  public static List<Experiment> apply(Map<String, String> values, List<Experiment> experiments) {
    var known = new TreeSet<String>();
    for (Experiment experiment : experiments) {
      experiment.measurements().forEach(one -> known.addAll(one.cell().parameters().keySet()));
    }
    known.removeAll(FIXED);
    for (String name : values.keySet()) {
      if (FIXED.contains(name) || known.isEmpty()) {
        throw new InputException("--param cannot set '" + name + "'; edit the experiment file");
      }
      if (!known.contains(name)) {
        throw Suggestions.unknown("parameter", name, known);
      }
    }
    return experiments.stream().map(experiment -> apply(values, experiment)).toList();
  }

  private static Experiment apply(Map<String, String> values, Experiment experiment) {
    return new Experiment(
        experiment.name(),
        experiment.text(),
        experiment.folder(),
        experiment.seed(),
        experiment.quick(),
        experiment.grids(),
        experiment.measurements().stream().map(one -> apply(values, one)).distinct().toList());
  }

  private static Measurement apply(Map<String, String> values, Measurement one) {
    JmhCell cell = one.cell();
    var parameters = new HashMap<>(cell.parameters());
    parameters.replaceAll(values::getOrDefault);
    JmhCell changed = cell.with(parameters, cell.iterations());
    return new Measurement(one.run(), changed, one.workload(), one.firstSeed(), one.seeds());
  }
}
