package io.pagelab.simulator;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Grid;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Sweep;
import io.pagelab.simulator.spi.TraceNames;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.Workload;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Replays every workload under every policy at every size, from a cold start, on all cores. The
 * counts are those of {@code pagelab simulate}, and specs are written as they are there.
 *
 * <pre>{@code
 * System.out.print(
 *     new Simulation().trace(Path.of("web.csv")).policies("lru", "arc").sizes("1%", "64k").run());
 * }</pre>
 *
 * <p>A method that takes workloads, policies or sizes adds to those given before. Without policies
 * or sizes, a handful of each is run, and your own policies with them. Not thread-safe.
 */
public final class Simulation {
  private final Set<WorkloadRef> workloads = new LinkedHashSet<>();
  private final List<String> policies = new ArrayList<>();
  private final List<String> sizes = new ArrayList<>();
  private final List<String> folderNotes = new ArrayList<>();
  private PolicyRegistry registry = PolicyRegistry.builtIn();
  private long seed = 1;
  private int repetitions = 1;
  private long warmup;
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Starts with no workload. */
  public Simulation() {}

  /** Adds a trace file, whose format is detected, or the traces in a folder. */
  public Simulation trace(Path path) {
    return trace(path, WorkloadRef.AUTO);
  }

  /** As {@link #trace(Path)}, with a format's spec such as {@code csv:key-column=lbn}. */
  public Simulation trace(Path path, String format) {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new InputException(path.toUri() + " is not on the default file system; copy it there");
    }
    workloads.addAll(TraceNames.find(path.toString(), Path.of(""), format, folderNotes::add));
    return this;
  }

  /** Adds a generator, such as {@code zipf:alpha=0.9}; its values may be swept. */
  public Simulation workload(String spec) {
    workloads.addAll(WorkloadRef.Generator.expand(spec));
    return this;
  }

  /** Adds a workload of your own. If it is repeatable, several threads may open it at once. */
  public Simulation workload(Workload workload) {
    workloads.add(new WorkloadRef.Given(workload));
    return this;
  }

  /**
   * Adds policies, such as {@code lru}, {@code 2q:kin=0.3}, {@code 2q:kin=0.1..0.5} or {@code all}.
   */
  public Simulation policies(String... specs) {
    policies.addAll(List.of(specs));
    return this;
  }

  /** Sets the policies that specs can name; {@link PolicyRegistry#with} adds one of your own. */
  public Simulation registry(PolicyRegistry known) {
    registry = known;
    return this;
  }

  /**
   * Adds sizes: pages such as {@code 1000} or {@code 64k}, a share of a workload's distinct pages
   * such as {@code 10%}, or a range such as {@code 40..400@40}.
   */
  public Simulation sizes(String... specs) {
    sizes.addAll(List.of(specs));
    return this;
  }

  /**
   * Sets the seeds, which all policies share (default: only 1). Where neither the workload nor the
   * policy is random, only the first is run.
   */
  public Simulation seeds(long first, int count) {
    seed = first;
    repetitions = count;
    return this;
  }

  /** Sets how many first requests fill the cache without being counted (default: none). */
  public Simulation warmup(long requests) {
    warmup = requests;
    return this;
  }

  /** Sets the threads (default: one for each core). No count depends on them. */
  public Simulation threads(int count) {
    threads = count;
    return this;
  }

  /** As {@link #run(Consumer)}, with nobody following. */
  public HitTable run() {
    return run(count -> {});
  }

  /**
   * Runs all cells. One that fails does not stop the others, which {@code progress} still hears of;
   * its failure is thrown at the end, so that no table has gaps.
   *
   * @param progress hears of each count as it is ready, on one thread at a time
   * @throws InputException if a spec or a trace is wrong
   * @throws IllegalStateException if a policy fails or loops, or the heap is too small
   */
  public HitTable run(Consumer<HitCount> progress) {
    if (workloads.isEmpty()) {
      throw new InputException("a simulation needs a trace or a workload");
    }
    List<Job> jobs =
        new Grid(
                "-",
                List.copyOf(workloads),
                Grid.policies(
                    policies.isEmpty() ? Grid.usualPolicies(registry) : policies, registry),
                CacheSize.expand(sizes.isEmpty() ? Grid.USUAL_SIZES : sizes),
                seed,
                repetitions,
                new Counting(warmup, 0))
            .jobs();
    var witness = new Witness(registry, folderNotes, progress);
    return witness.table(jobs, new Sweep(registry, threads).run(jobs, witness));
  }
}
