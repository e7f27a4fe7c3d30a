package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.core.spi.Spec;
import io.pagelab.core.spi.Sweeps;
import io.pagelab.policies.PolicyType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;

/** The policies of a flag or an experiment, one spec for each setting. */
public final class PolicyList {
  private static final String ALL = "all";

  private PolicyList() {}

  /**
   * Expands sweeps, and {@code all} to every policy that needs no hints. A sweep also gets the same
   * spec without its swept keys: the default, against which its best setting is judged.
   */
  public static List<String> expand(List<String> typed) {
    var specs = new LinkedHashSet<String>();
    for (String entry : typed) {
      if (entry.strip().equalsIgnoreCase(ALL)) {
        specs.addAll(all());
        continue;
      }
      specs.addAll(Sweeps.expand(entry));
      List<String> swept = Sweeps.sweptKeys(entry);
      if (!swept.isEmpty()) {
        Spec spec = Spec.parse(entry);
        var fixed = new LinkedHashMap<>(spec.values());
        fixed.keySet().removeAll(swept);
        specs.add(new Spec(spec.name(), fixed).toString());
      }
    }
    return List.copyOf(specs);
  }

  public static boolean hasSweep(List<String> typed) {
    for (String entry : typed) {
      if (!Sweeps.sweptKeys(entry).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static List<String> all() {
    var names = new ArrayList<String>();
    for (PolicyType type : Plugins.registry().types()) {
      if (!type.needs(PolicyType.Need.HINTS)) {
        names.add(type.name());
      }
    }
    return names;
  }
}
