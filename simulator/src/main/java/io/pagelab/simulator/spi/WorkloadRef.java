package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Sweeps;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Names a workload without opening it, so that a job can wait, or travel to another machine. */
public sealed interface WorkloadRef extends Serializable {
  /** The format that is told from a file's content. */
  String AUTO = "auto";

  /** The spec or path as typed, which results carry. */
  String name();

  /** Where the trace is, if it is a file. */
  default @Nullable String file() {
    return null;
  }

  default String format() {
    return AUTO;
  }

  boolean isSeeded();

  /** Opens the workload; {@code notes} hears what a user should know of a trace. */
  Workload resolve(Consumer<String> notes);

  /** A generator, whose spec is checked at once. */
  record Generator(String name) implements WorkloadRef {
    public Generator {
      Workloads.generator(name);
    }

    /** One for each setting of a spec whose values may be swept. */
    public static List<WorkloadRef> expand(String spec) {
      var generators = new ArrayList<WorkloadRef>();
      for (String setting : Sweeps.expand(spec)) {
        generators.add(new Generator(setting));
      }
      return generators;
    }

    @Override
    public boolean isSeeded() {
      return Workloads.generator(name).isSeeded();
    }

    @Override
    public Workload resolve(Consumer<String> notes) {
      return Workloads.generator(name);
    }
  }

  /** A trace file, or "-" for standard input. */
  record Trace(String name, String file, String format) implements WorkloadRef {
    /** A relative name starts from {@code folder}. */
    public static Trace of(String name, Path folder, String format) {
      try {
        return new Trace(name, name.equals("-") ? name : folder.resolve(name).toString(), format);
      } catch (InvalidPathException e) {
        throw new InputException("'" + name + "' is not a file name here: " + e.getReason(), e);
      }
    }

    @Override
    public boolean isSeeded() {
      return false;
    }

    @Override
    public Workload resolve(Consumer<String> notes) {
      return Workloads.file(Path.of(file), format, notes);
    }
  }

  /** A workload that a program made itself. It cannot leave this JVM. */
  record Given(Workload workload) implements WorkloadRef {
    @Override
    public String name() {
      return workload.name();
    }

    @Override
    public boolean isSeeded() {
      return workload.isSeeded();
    }

    @Override
    public Workload resolve(Consumer<String> notes) {
      return workload;
    }
  }
}
