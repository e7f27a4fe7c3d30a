package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Spec;
import io.pagelab.core.spi.Sweeps;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.internal.replay.SeedProbe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * Every workload by every policy by every size, over seeds.
 *
 * @param run a name for its cells in the results
 * @param policies one spec for each setting, as {@link #policies(List, PolicyRegistry)} gives them
 */
public record Grid(
    String run,
    List<WorkloadRef> workloads,
    List<PolicySpec> policies,
    List<CacheSize> sizes,
    long firstSeed,
    int repetitions,
    Counting counting) {
  /** The most cells of one grid. */
  public static final long MAX_CELLS = 20_000_000;

  /** The most seeds. */
  public static final int MAX_REPETITIONS = 100_000;

  private static final List<String> USUAL_POLICIES = List.of("lru", "clock", "2q", "arc", "s3fifo");

  public static final List<String> USUAL_SIZES = List.of("1%", "5%", "10%", "25%", "50%");

  public Grid {
    if (policies.isEmpty() || sizes.isEmpty()) {
      throw new InputException("a sweep needs a policy and a size");
    }
    if (repetitions < 1 || repetitions > MAX_REPETITIONS) {
      throw new InputException(
          "repetitions must be from 1 to " + MAX_REPETITIONS + ", not " + repetitions);
    }
    if ((double) workloads.size() * policies.size() * sizes.size() * repetitions > MAX_CELLS) {
      throw new InputException("the sweep has more than " + MAX_CELLS + " cells; split it");
    }
  }

  /** For a first look: the classics, two that are hard to beat, the plug-ins, and the optimum. */
  public static List<String> usualPolicies(PolicyRegistry registry) {
    var names = new ArrayList<>(USUAL_POLICIES);
    for (PolicyType type : registry.types()) {
      if (Watchdog.isPlugIn(type)) {
        names.add(type.name());
      }
    }
    names.add("opt");
    return names;
  }

  /** Expands the policies as {@link #settings} does, and checks them. */
  public static List<PolicySpec> policies(List<String> typed, PolicyRegistry registry) {
    var specs = new ArrayList<PolicySpec>();
    for (String setting : settings(typed, registry)) {
      specs.add(registry.parse(setting));
    }
    return specs;
  }

  /**
   * Expands swept values, and {@code all} to every policy that needs no hints. A swept spec is also
   * given without its swept keys: the default, against which its best setting is judged.
   */
  public static List<String> settings(List<String> typed, PolicyRegistry registry) {
    var specs = new LinkedHashSet<String>();
    for (String entry : typed) {
      if (entry.strip().equalsIgnoreCase("all")) {
        registry.types().stream()
            .filter(type -> !type.needs(Need.HINTS))
            .forEach(type -> specs.add(type.name()));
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

  /** The seeds worth running: where nothing is random, a repetition would be no new sample. */
  public static int seedsFor(int repetitions, WorkloadRef workload, PolicySpec policy) {
    return repetitions == 1 || workload.isSeeded() || SeedProbe.isSeeded(policy) ? repetitions : 1;
  }

  /** Groups the cells by the trace that they replay. */
  public List<Job> jobs() {
    var jobs = new ArrayList<Job>();
    for (WorkloadRef workload : workloads) {
      if (workload.isSeeded()) {
        for (int i = 0; i < repetitions; i++) {
          jobs.add(job(workload, firstSeed + i, 1));
        }
      } else {
        jobs.add(job(workload, firstSeed, repetitions));
      }
    }
    return jobs;
  }

  private Job job(WorkloadRef workload, long seed, int policySeeds) {
    var cells = new ArrayList<Job.Cell>();
    for (PolicySpec policy : policies) {
      int seeds = seedsFor(policySeeds, workload, policy);
      for (CacheSize size : sizes) {
        for (int i = 0; i < seeds; i++) {
          cells.add(new Job.Cell(policy.toString(), size, seed + i));
        }
      }
    }
    return new Job(run, workload, seed, counting, cells);
  }
}
