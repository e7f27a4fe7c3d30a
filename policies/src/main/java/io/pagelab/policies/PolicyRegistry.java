package io.pagelab.policies;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Spec;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.policies.internal.Catalogue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The policies that a spec can name. Immutable. */
public final class PolicyRegistry {
  private static final PolicyRegistry BUILT_IN = new PolicyRegistry(Catalogue.types());

  private final Map<String, PolicyType> types = new LinkedHashMap<>();

  private PolicyRegistry(List<PolicyType> initial) {
    initial.forEach(this::add);
  }

  /** Returns Pagelab's own policies. */
  public static PolicyRegistry builtIn() {
    return BUILT_IN;
  }

  /**
   * Returns a registry that also has the given policy.
   *
   * @throws InputException if its name is taken
   */
  public PolicyRegistry with(PolicyType type) {
    var wider = new PolicyRegistry(types());
    wider.add(type);
    return wider;
  }

  public List<PolicyType> types() {
    return List.copyOf(types.values());
  }

  /**
   * Reads {@code name[:key=value]...}, in any letter case.
   *
   * @throws InputException if the name, a key or a value is wrong
   */
  public PolicySpec parse(String spec) {
    String name = Spec.parse(spec).name();
    PolicyType type = types.get(name);
    if (type == null) {
      throw Suggestions.unknown("policy", name, types.keySet());
    }
    return new PolicySpec(spec.strip(), type);
  }

  private void add(PolicyType type) {
    if (types.putIfAbsent(type.name(), type) != null) {
      throw new InputException("two policies are named '" + type.name() + "'; rename one");
    }
  }
}
