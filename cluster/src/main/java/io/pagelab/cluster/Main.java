package io.pagelab.cluster;

import io.pagelab.bench.spi.Shell;
import io.pagelab.cluster.internal.ClusterCommands;

/** The entry point of {@code pagelab-spark.jar}, for {@code spark-submit}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Shell.main(ClusterCommands::run, arguments);
  }
}
