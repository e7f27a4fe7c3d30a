package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.analysis.internal.figure.Ranking;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Friedman;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.analysis.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How policies do across workloads: against FIFO, against the optimum, and by rank. */
final class ManyTraces {
  private static final int FEWEST_WORKLOADS = 3;
  private static final String FIFO = "fifo";
  private static final String OPT = "opt";

  /** The results of all policies on one workload at one size. */
  private record Contest(List<Row> rows) {
    Optional<Row> of(String policy) {
      return rows.stream()
          .filter(row -> Values.canonical(row.value(Row.POLICY)).equals(Values.canonical(policy)))
          .findFirst();
    }
  }

  private final List<Row> rows;
  private final Traces traces;
  private final List<String> policies;
  private final List<String> settings;
  private final Name name;
  private final Labels labels;
  private final Views views;

  private ManyTraces(List<Row> rows, Traces traces, Name name, Labels labels, Views views) {
    this.rows = rows;
    this.traces = traces;
    this.policies = Groups.values(rows, Row.POLICY);
    this.settings = Groups.varying(rows, Row.POLICY, Row.WORKLOAD);
    this.name = name;
    this.labels = labels;
    this.views = views;
  }

  static void add(List<Row> family, Traces traces, Name name, Labels labels, Views views) {
    if (Groups.values(family, Row.POLICY).size() > 1) {
      var many = new ManyTraces(family, traces, name, labels, views);
      many.addReductions();
      many.addRanks();
      many.addGaps();
    }
  }

  private static List<Contest> contests(List<Row> rows) {
    return Groups.by(rows, Row::place).values().stream().map(Contest::new).toList();
  }

  /** The usable contests of one setting, with each trace once. */
  private List<Contest> distinct(List<Row> group, Predicate<Contest> usable) {
    return traces.once(
        contests(group).stream().filter(usable).toList(),
        contest -> contest.rows().subList(0, 1),
        contest -> "");
  }

  /** Sizes of one trace are not independent, so each size is summarised apart. */
  private Collection<List<Row>> bySetting() {
    return Groups.by(rows, row -> row.values(settings)).values();
  }

  private String setting(List<Row> group) {
    return labels.describe(settings, group.get(0).values(settings));
  }

  private static double hitRatio(Row row) {
    return row.main().samples().mean();
  }

  private void addReductions() {
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.BOXES,
                name.id("miss-reduction"),
                Axis.category("Policy"),
                Axis.linear("Miss-ratio reduction from FIFO", "%"))
            .title(name.title("Miss-ratio reduction from FIFO"))
            .caption(
                "One value for each workload: FIFO's miss ratio less the policy's, over FIFO's.");
    for (List<Row> group : bySetting()) {
      List<Contest> contests =
          distinct(
              group, contest -> contest.of(FIFO).filter(fifo -> hitRatio(fifo) < 1).isPresent());
      for (Contest contest : contests.size() < FEWEST_WORKLOADS ? List.<Contest>of() : contests) {
        Row fifo = contest.of(FIFO).orElseThrow();
        for (Row row : contest.rows()) {
          if (!row.equals(fifo)) {
            Term gain = row.main().term().minus(fifo.main().term());
            double reduction =
                gain.over(Term.constant(1).minus(fifo.main().term())).estimate().value();
            figure.add(
                setting(group),
                "",
                Point.in(labels.policy(row.value(Row.POLICY)), 100 * reduction)
                    .withKey(row.value(Row.POLICY)));
          }
        }
      }
    }
    views.addInPages(Ranking.of(figure.build(), true));
  }

  private void addRanks() {
    for (List<Row> group : bySetting()) {
      // The optimum wins everywhere by definition, which would make any test significant.
      List<String> ranked =
          Groups.values(group, Row.POLICY).stream()
              .filter(policy -> !policy.equalsIgnoreCase(OPT))
              .toList();
      List<double[]> blocks =
          distinct(group, c -> ranked.stream().allMatch(p -> c.of(p).isPresent())).stream()
              .map(
                  c ->
                      ranked.stream()
                          .flatMap(p -> c.of(p).stream())
                          .mapToDouble(row -> -hitRatio(row))
                          .toArray())
              .toList();
      if (blocks.size() < FEWEST_WORKLOADS || ranked.size() < 2) {
        continue;
      }
      Friedman test = Friedman.of(blocks);
      List<List<TableCell>> lines =
          IntStream.range(0, ranked.size())
              .boxed()
              .sorted(Comparator.comparing(test.meanRanks()::get))
              .map(
                  i ->
                      List.of(
                          TableCell.text(labels.policy(ranked.get(i))),
                          TableCell.number(test.meanRanks().get(i))))
              .toList();
      String at = settings.isEmpty() ? "" : " at " + setting(group);
      views.add(
          new Table(
              name.id(
                  settings.isEmpty()
                      ? "ranks"
                      : "ranks-" + String.join("-", group.get(0).values(settings))),
              name.title("Mean rank over " + blocks.size() + " workloads" + at),
              "Rank 1 has the highest hit ratio. Friedman's test: chi-squared "
                  + Numbers.significant(test.chiSquared(), 3)
                  + " on "
                  + (ranked.size() - 1)
                  + " degrees of freedom, "
                  + Display.p(test.p())
                  + (test.p() < Estimate.LEVEL
                      ? "; the ranks differ."
                      : "; no evidence that the ranks differ."),
              List.of("Policy", "Mean rank"),
              lines));
    }
  }

  private void addGaps() {
    var everything = new Contest(rows);
    Optional<String> base =
        Stream.of(FIFO, "lru").filter(p -> everything.of(p).isPresent()).findFirst();
    List<String> shown =
        policies.stream()
            .filter(
                policy ->
                    !policy.equalsIgnoreCase(OPT) && !policy.equalsIgnoreCase(base.orElse("")))
            .toList();
    if (base.isEmpty() || everything.of(OPT).isEmpty() || shown.isEmpty()) {
      return;
    }
    List<String> columns = Groups.varying(rows, Row.POLICY);
    var estimates = new ArrayList<Estimate>();
    var lines = new ArrayList<List<TableCell>>();
    for (Contest contest : contests(rows)) {
      Optional<Term> low = contest.of(base.get()).map(row -> row.main().term());
      Optional<Term> gap =
          low.flatMap(from -> contest.of(OPT).map(opt -> opt.main().term().minus(from)));
      if (low.isEmpty() || gap.isEmpty() || gap.get().estimate().value() == 0) {
        continue;
      }
      List<TableCell> line = labels.startLine(columns, contest.rows().get(0).values(columns));
      for (String policy : shown) {
        Optional<Estimate> closed =
            contest
                .of(policy)
                .map(row -> row.main().term().minus(low.get()).over(gap.get()).estimate());
        closed.ifPresent(estimates::add);
        line.add(closed.map(Display.PERCENT::cell).orElse(TableCell.EMPTY));
      }
      lines.add(line);
    }
    if (!lines.isEmpty()) {
      views.add(
          new Table(
              name.id("gap-to-opt"),
              name.title("Share of the gap from " + base.get() + " to opt that is closed (%)"),
              "0 is as "
                  + base.get()
                  + ", 100 as opt; rows with no gap are left out. "
                  + Observation.note(estimates),
              Stream.concat(
                      columns.stream().map(column -> labels.column(column, rows.get(0))),
                      shown.stream().map(labels::policy))
                  .toList(),
              lines));
    }
  }
}
