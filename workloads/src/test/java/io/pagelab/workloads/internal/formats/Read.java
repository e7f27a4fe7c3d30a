package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;

/** All requests of a workload as words: the key, then w for a write; named pages are numbered. */
record Read(List<String> requests) {
  static Read of(Workload workload) {
    var requests = new ArrayList<String>();
    var named = new HashMap<Long, String>();
    var batch = new RequestBatch();
    try (RequestReader reader = workload.open(1)) {
      while (reader.read(batch)) {
        for (int i = 0; i < batch.size(); i++) {
          String page =
              batch.isNamed(i)
                  ? named.computeIfAbsent(batch.key(i), key -> "n" + named.size())
                  : Long.toUnsignedString(batch.key(i));
          requests.add(page + (batch.isWrite(i) ? "w" : ""));
        }
      }
    }
    return new Read(requests);
  }

  static Read of(Path file, String format) {
    return of(Workloads.file(file, format));
  }

  List<String> pages() {
    return requests.stream().map(request -> request.replace("w", "")).toList();
  }

  /** With the pages numbered in order of first use. */
  Read renumbered() {
    var numbers = new HashMap<String, Integer>();
    var renumbered = new ArrayList<String>();
    for (String request : requests) {
      int page = numbers.computeIfAbsent(request.replace("w", ""), first -> numbers.size());
      renumbered.add(page + (request.endsWith("w") ? "w" : ""));
    }
    return new Read(renumbered);
  }

  int lruHits(int size) {
    var recentLast = new LinkedHashSet<String>();
    int hits = 0;
    for (String page : pages()) {
      hits += recentLast.remove(page) ? 1 : 0;
      recentLast.add(page);
      if (recentLast.size() > size) {
        recentLast.remove(recentLast.iterator().next());
      }
    }
    return hits;
  }

  @Override
  public String toString() {
    return String.join(" ", requests);
  }
}
