package io.pagelab.simulator.internal.sweep;

/** The memory and the threads of a sweep, as so many jobs share them. */
public record Room(long heapBytes, int threads, int jobs) {
  boolean isShared() {
    return jobs > 1;
  }

  /** What one job may take. No more traces than threads are ever in memory. */
  long bytes() {
    return heapBytes / Math.min(threads, jobs);
  }

  /** The threads that one job can count on. */
  int threadsEach() {
    return (threads + jobs - 1) / jobs;
  }

  /** The caches that must fit beside a job's trace. Alone, it can do with one at a time. */
  int cachesEach() {
    return isShared() ? threadsEach() : 1;
  }
}
