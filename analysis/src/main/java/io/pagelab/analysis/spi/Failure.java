package io.pagelab.analysis.spi;

/** A replay that did not finish, and why. */
public record Failure(
    String run, String workload, String policy, String sizeSpec, long seed, String message) {}
