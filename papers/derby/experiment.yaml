version: 1
name: derby
title: The thesis's tests inside a live Apache Derby
description: >-
  Tests 1 to 5 and the time test of Engelsåstrø and Reinsberg, "Håndtering av page cache i Derby"
  (NTNU, 2006), over JDBC with 20 threads, from an empty cache. The thesis's Clock is the cache of
  Derby 10.1.2.1; all other contenders run in Derby 10.16.1.1. The counts depend on thread
  scheduling, so run this on an idle machine.
seed: 1
repetitions: 4

# The live runs share one JVM, as the thesis's did: a fork would spend ten times a cell's length
# on compiling Derby. Tests 1 to 5 prepare their lookup, which makes a repetition four times
# shorter; `literal` and `time` put the row in the text, as the thesis does.
runs:
  - &live
    id: test1
    benchmark: DerbyQueries
    forks: 0
    workloads: queries:statements=prepared
    policies: [derby-10.1, derby, lru, 2q-thesis, 2q, car, cart, s3fifo, w-tinylfu]
    sizes: [40, 80, 160, 240, 320, 400]
    quick:
      repetitions: 2
      workloads: queries:statements=prepared:queries=10
      sizes: [40, 160, 400]
  - <<: *live
    id: test2
    workloads: queries:statements=prepared:rows=4000:rows-per-page=10
    quick:
      repetitions: 2
      workloads: queries:statements=prepared:rows=4000:rows-per-page=10:queries=10
      sizes: [40, 400]
  - &scans
    <<: *live
    id: test3
    workloads: queries:statements=prepared:scans=0/0.01/0.05/0.1/0.2
    sizes: 80
    quick:
      repetitions: 2
      workloads: queries:statements=prepared:queries=5:scans=0/0.01/0.05/0.1/0.2
  - {<<: *scans, id: test4, sizes: 160}
  - <<: *live
    id: test5
    workloads: queries:statements=prepared:lookups=even
    quick:
      repetitions: 2
      workloads: queries:statements=prepared:lookups=even:queries=10
      sizes: [40, 160, 400]
  - <<: *live
    id: literal
    workloads: queries
    policies: [derby-10.1, derby, lru, 2q-thesis]
    sizes: [80, 320]
    quick: {repetitions: 2, workloads: "queries:queries=10", sizes: 320}
  - <<: *live
    id: time
    workloads: queries
    sizes: 160
    quick: {repetitions: 2, workloads: "queries:queries=10"}

  # With one client no scheduler takes part, so the generator should predict the live hit ratio.
  - &one-client
    id: generator
    workloads: ["queries:clients=1:queries=400", "queries:clients=1:queries=400:rows=4000:rows-per-page=10"]
    policies: [lru, 2q-thesis, cart]
    sizes: [40, 200, 400]
    quick: {repetitions: 2, workloads: "queries:clients=1:queries=50"}
  - {<<: *one-client, id: live, benchmark: DerbyQueries, forks: 0}

  - id: cost
    benchmark: DerbyLookups
    threads: [2, 20]
    quick: {forks: 0, warmups: 1, iterations: 2, time: 100ms}

labels:
  derby-10.1: Derby 10.1 Clock
  derby: Derby 10.16 clock
  clock: CLOCK
  lru: LRU
  2q-thesis: 2Q (thesis)
  2q: 2Q (full)
  car: CAR
  cart: CART
  s3fifo: S3-FIFO
  w-tinylfu: W-TinyLFU
  queries:clients=1:queries=400: One row a page
  queries:clients=1:queries=400:rows=4000:rows-per-page=10: Ten rows a page
  workload.scans: Scans (share of queries)
  misses: Pages read
  peak_pages: Peak occupancy (pages)
  client_mean_ms: Client mean
  client_max_ms: Client maximum

figures:
  - {id: figure-6.1, title: "Test 1: 80/20 lookups, one row a page", where: {run: test1}, x: size, series: policy, log: none}
  - {id: figure-6.2, title: "Test 2: 80/20 lookups, ten rows a page", where: {run: test2}, x: size, series: policy, log: none}
  - {id: figure-6.4, title: "Test 3: scan rate, 80 pages", where: {run: test3}, x: workload.scans, series: policy, log: none}
  - {id: figure-6.5, title: "Test 4: scan rate, 160 pages", where: {run: test4}, x: workload.scans, series: policy, log: none}
  - {id: figure-6.6, title: "Test 5: even lookups, one row a page", where: {run: test5}, x: size, series: policy, log: none}
  - id: time
    title: "Time test: literal statements, 160 pages"
    kind: bars
    where: {run: time}
    metric: [client_mean_ms, client_max_ms]
    unit: ms
    x: policy
    series: metric
    y_label: Time (ms)
  - id: generator-and-live
    title: The generator beside live Derby, one client
    where: {run: [generator, live]}
    x: size
    series: [policy, run]
    facet: workload
    log: none
  - id: cost
    title: Lookups with every page resident, against stock Derby
    kind: bars
    where: {run: cost}
    metric: policy_lookups/stock_lookups
    y_label: Throughput (stock Derby = 1)
    x: threads
    series: policy

tables:
  - {id: test1, title: "Test 1, hit ratio", where: {run: test1}, rows: size, columns: policy}
  - {id: test2, title: "Test 2, hit ratio", where: {run: test2}, rows: size, columns: policy}
  - {id: test3, title: "Test 3, hit ratio", where: {run: test3}, rows: workload.scans, columns: policy}
  - {id: test4, title: "Test 4, hit ratio", where: {run: test4}, rows: workload.scans, columns: policy}
  - {id: test5, title: "Test 5, hit ratio", where: {run: test5}, rows: size, columns: policy}
  - {id: literal, title: "Test 1 with literal statements, hit ratio", where: {run: literal}, rows: size, columns: policy}
  - &all-tests
    id: pages-read
    title: Tests 1 to 5, pages read
    where: {run: [test1, test2, test3, test4, test5]}
    metric: misses
    rows: [run, size, workload.scans]
    columns: policy
  - {<<: *all-tests, id: peak-occupancy, title: "Tests 1 to 5, peak occupancy", metric: peak_pages}
  - {<<: *all-tests, id: elapsed, title: "Tests 1 to 5, time until the last client ends", metric: score}
  - id: time
    title: Time test (times in ms)
    where: {run: time}
    metric: [client_mean_ms, client_max_ms, hit_ratio, misses, peak_pages]
    rows: policy
    columns: metric
  - id: cart-against-2q
    title: CART minus the thesis's 2Q, hit ratio
    where: {run: [test1, test2, test5], policy: cart}
    minus: {policy: 2q-thesis}
    rows: size
    columns: run
  - id: generator-and-live
    title: The generator beside live Derby, one client
    where: {run: [generator, live]}
    rows: [workload, size, policy]
    columns: run
  - id: cost
    title: Lookups with every page resident, as a share of stock Derby's
    where: {run: cost}
    metric: policy_lookups/stock_lookups
    rows: threads
    columns: policy

# A comparison takes the mean over a test's points, seed by seed: four seeds are too few to judge
# each point. "Clock" is Derby 10.1's unless a claim says otherwise.
claims:
  - id: lru-beats-clock
    text: LRU has a higher hit ratio than Clock, in each of the five tests.
    rule: all
    of:
      - &lru-clock {rule: beats, a: {policy: lru}, b: {policy: derby-10.1}, at: mean, where: {run: test1}, over: size}
      - {<<: *lru-clock, where: {run: test2}}
      - {<<: *lru-clock, where: {run: test3}, over: workload.scans}
      - {<<: *lru-clock, where: {run: test4}, over: workload.scans}
      - {<<: *lru-clock, where: {run: test5}}
  - id: 2q-beats-clock
    text: 2Q has a higher hit ratio than Clock, in each of the five tests.
    rule: all
    of:
      - &2q-clock {<<: *lru-clock, a: {policy: 2q-thesis}}
      - {<<: *2q-clock, where: {run: test2}}
      - {<<: *2q-clock, where: {run: test3}, over: workload.scans}
      - {<<: *2q-clock, where: {run: test4}, over: workload.scans}
      - {<<: *2q-clock, where: {run: test5}}
  - {<<: *lru-clock, id: lru-beats-clock-literal, where: {run: literal}, text: "In test 1 with literal statements, LRU has a higher hit ratio than Clock."}
  - {<<: *2q-clock, id: 2q-beats-clock-literal, where: {run: literal}, text: "In test 1 with literal statements, 2Q has a higher hit ratio than Clock."}
  - {<<: *lru-clock, id: lru-beats-current-clock, b: {policy: derby}, text: "In test 1, LRU has a higher hit ratio than the clock of Derby 10.16."}
  - {<<: *2q-clock, id: 2q-beats-current-clock, b: {policy: derby}, text: "In test 1, 2Q has a higher hit ratio than the clock of Derby 10.16."}
  - {<<: *2q-clock, id: 2q-beats-lru, b: {policy: lru}, text: "In test 1, 2Q has a higher hit ratio than LRU."}
  - id: lead-is-a-point
    text: In test 1, 2Q leads LRU by about one point.
    rule: within
    where: {run: test1}
    value: {difference: [{policy: 2q-thesis}, {policy: lru}]}
    over: size
    at: mean
    min: 0.5%
    max: 2%
  - id: lead-larger-in-test5
    text: 2Q leads LRU by more in test 5 than in test 1.
    rule: exceeds
    a: {difference: [{run: test5, policy: 2q-thesis}, {run: test5, policy: lru}]}
    b: {difference: [{run: test1, policy: 2q-thesis}, {run: test1, policy: lru}]}
    over: size
    at: mean
  - id: 2q-worst-in-small-cache
    text: In test 2 with a cache of 10%, 2Q is the worst of the three.
    rule: worst
    where: {run: test2, size: 40}
    a: {policy: 2q-thesis}
    among: [{policy: lru}, {policy: derby-10.1}]
  - id: 2q-resists-scans
    text: From no scans to 20% scans, 2Q loses less hit ratio than Clock.
    rule: exceeds
    where: {run: [test3, test4]}
    a: {difference: [{policy: derby-10.1, workload.scans: 0}, {policy: derby-10.1, workload.scans: 0.2}]}
    b: {difference: [{policy: 2q-thesis, workload.scans: 0}, {policy: 2q-thesis, workload.scans: 0.2}]}
    over: [run, size]
    at: mean
  - id: lru-nearly-resists-scans
    text: Under scans, LRU does nearly as well as 2Q (within 3 points).
    rule: within
    where: {run: [test3, test4], workload.scans: [0.01, 0.05, 0.1, 0.2]}
    value: {difference: [{policy: 2q-thesis}, {policy: lru}]}
    over: [run, size, workload.scans]
    at: mean
    min: -3%
    max: 3%
  - id: lru-and-2q-linear
    text: In test 1, the hit ratios of LRU and 2Q grow linearly with the cache (within 3 points).
    rule: all
    where: {run: test1}
    over: size
    of:
      - {rule: linear, value: {policy: lru}, tolerance: 3%}
      - {rule: linear, value: {policy: 2q-thesis}, tolerance: 3%}
  - id: clock-not-linear
    text: In test 1, Clock's hit ratio does not grow linearly with the cache (within 3 points).
    rule: not-linear
    where: {run: test1}
    value: {policy: derby-10.1}
    over: size
    tolerance: 3%
  - id: never-100-percent
    text: The hit ratio never reaches 100%, even with a cache as large as the table.
    rule: below
    where: {run: [test1, test2, test3, test4, test5], policy: [derby-10.1, lru, 2q-thesis]}
    bound: 100%
  # Against Derby 10.1 a time would compare two engines, not two caches.
  - id: lru-is-faster
    text: Clients finish sooner with LRU than with the same Derby's clock, in the mean and at most.
    rule: all
    where: {run: time}
    of:
      - &sooner {rule: beats, better: lower, metric: client_mean_ms, a: {policy: lru}, b: {policy: derby}}
      - {<<: *sooner, metric: client_max_ms}
  - id: 2q-is-faster
    text: Clients finish sooner with 2Q than with the same Derby's clock, in the mean and at most.
    rule: all
    where: {run: time}
    of:
      - {<<: *sooner, a: {policy: 2q-thesis}}
      - {<<: *sooner, a: {policy: 2q-thesis}, metric: client_max_ms}

  # The thesis's closing question, and what Pagelab claims for itself.
  - &cart
    id: cart-beats-2q
    text: "The closing question: over tests 1 to 5, CART has a higher hit ratio than the thesis's 2Q."
    rule: beats
    where: {run: [test1, test2, test3, test4, test5]}
    a: {policy: cart}
    b: {policy: 2q-thesis}
    over: [run, size, workload]
    at: mean
  - {<<: *cart, id: cart-beats-full-2q, b: {policy: 2q}, text: "Over tests 1 to 5, CART has a higher hit ratio than the full 2Q."}
  - id: generator-predicts-live
    text: "Pagelab: with one client, the generator is within 3 points of live Derby."
    rule: within
    value: {difference: [{run: live}, {run: generator}]}
    over: [workload, policy, size]
    min: -3%
    max: 3%
  - id: hits-cost-little
    text: "Pagelab: with every page resident, clock and s3fifo reach 0.95 of stock Derby's lookups, at 2 and 20 threads."
    rule: within
    where: {run: cost}
    value: {metric: policy_lookups/stock_lookups}
    over: [policy, threads]
    min: 0.95
