package io.pagelab.analysis.internal.results;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads JMH's console log and its text table. JMH's words are sought anywhere in a line, so no
 * tool's prefix need be known, and all other lines are passed over.
 */
final class JmhLog {
  /** Most lines of a build's log have none of these, and need no pattern tried on them. */
  private static final List<String> STRUCTURE_WORDS = List.of("# ", "Iteration", "esult");

  private static final Pattern FORK =
      Pattern.compile("# (Warmup )?Fork: (?:N/A|(\\d{1,9}) of (\\d{1,9}))");
  private static final Pattern ITERATION =
      Pattern.compile("(# Warmup )?Iteration\\s++(" + Printed.DIGITS + "):");
  private static final Pattern FAILURE =
      Pattern.compile("<(failure[>:]|forked VM failed|failed to invoke|binary link had failed)");
  private static final Pattern BLOCK =
      Pattern.compile("\\b(?:Result|(Secondary) result) ?(?:\"([^\"]*)\")?:|Run result:");
  private static final Pattern SCORE_AT_END = Pattern.compile("(?<!\\p{Nd})" + Printed.SCORE + "$");
  private static final Pattern SECONDARY =
      Pattern.compile(" {8}(?<label>\\S(?:\\S| (?! )){0,200}?): ++" + Printed.SCORE + "$");

  private final Path file;
  private final LogContents contents;
  private final Map<String, String> headerLines = new HashMap<>();
  private String position = "";
  private String headerPosition = "";
  private @Nullable LoggedBenchmark current;
  private @Nullable LoggedMetric block;
  private @Nullable JmhTextTable table;
  private long forkNumber;
  private long forks = JmhResult.UNKNOWN_FORKS;
  private boolean newFork;
  private boolean warmingUp;
  private long iteration;
  private Awaited awaited = Awaited.NOTHING;
  private boolean strays;
  private boolean keepsSpaces;

  /** What the benchmark prints comes between an iteration's number and its score. */
  private enum Awaited {
    NOTHING,
    SCORE,
    SECONDARY_SCORES
  }

  private JmhLog(Path file, List<String> warnings) {
    this.file = file;
    this.contents = new LogContents(warnings);
  }

  static List<JmhResult> read(Path file, Reader text, List<String> warnings) throws IOException {
    var log = new JmhLog(file, warnings);
    ConsoleLines.read(text, log::add);
    log.begin();
    if (log.strays) {
      warnings.add(
          "iterations with no '# Benchmark mode:' and '# Benchmark:' before them are left out");
    }
    return log.contents.results();
  }

  private void add(String line, long number) {
    position = file + ":" + number + ": ";
    JmhTextTable header = JmhTextTable.ofHeader(line);
    if (header != null) {
      table = header;
      leaveBenchmark();
      contents.closeTable();
    } else if (STRUCTURE_WORDS.stream().noneMatch(line::contains) || !readStructure(line)) {
      readValue(line);
    }
  }

  private boolean readStructure(String line) {
    Matcher match = LogHeader.LINE.matcher(line);
    if (match.find()) {
      if (match.group(1).startsWith("JMH") || headerLines.containsKey(match.group(1))) {
        // The benchmark before this one never began.
        begin();
      }
      headerPosition = headerLines.isEmpty() ? position : headerPosition;
      headerLines.put(match.group(1), match.group(2));
      table = null;
    } else if (match.usePattern(FORK).find(0)) {
      warmingUp = match.group(1) != null;
      forkNumber = match.group(2) == null ? 0 : Long.parseLong(match.group(2));
      forks = match.group(3) == null ? 0 : Long.parseLong(match.group(3));
      newFork = true;
    } else if (match.usePattern(ITERATION).find(0) && isJmhs(match)) {
      begin();
      awaited = Awaited.NOTHING;
      if (match.group(1) == null && !warmingUp) {
        beginIteration(Long.parseLong(Printed.plain(match.group(2))));
      }
      readValue(line.substring(match.end()));
      return true;
    } else if (current != null && awaited != Awaited.SCORE && match.usePattern(BLOCK).find(0)) {
      beginBlock(current, match, line);
      return true;
    } else if (line.contains("# Run complete")) {
      leaveBenchmark();
    } else {
      return false;
    }
    awaited = Awaited.NOTHING;
    block = null;
    return true;
  }

  /** Tells JMH's line from a benchmark's own by its padding, if the log has kept its spaces. */
  private boolean isJmhs(Matcher iterationLine) {
    boolean padded = iterationLine.group().contains("  ") || iterationLine.group(2).length() > 2;
    keepsSpaces |= padded;
    return padded || !keepsSpaces;
  }

  /** Starts the benchmark that has been announced. Early versions announce every fork again. */
  private void begin() {
    if (headerLines.isEmpty()) {
      return;
    }
    var header = new LogHeader(Map.copyOf(headerLines));
    headerLines.clear();
    boolean goesOn =
        current != null
            && !current.hasEnded()
            && current.header().equals(header)
            && newFork
            && (forkNumber > 1 || !current.hasForks());
    if (!goesOn) {
      current = header.isWhole() ? new LoggedBenchmark(headerPosition, header) : null;
      if (current != null) {
        contents.add(current);
      }
      if (!newFork) {
        forks = JmhResult.UNKNOWN_FORKS;
        warmingUp = false;
      }
    }
  }

  private void leaveBenchmark() {
    begin();
    current = null;
    block = null;
    awaited = Awaited.NOTHING;
  }

  private void beginIteration(long number) {
    if (current == null || current.hasEnded()) {
      strays = true;
      return;
    }
    if (newFork || number <= iteration || !current.hasForks()) {
      current.beginFork(forks);
    }
    newFork = false;
    iteration = number;
    awaited = Awaited.SCORE;
  }

  /** Older versions name only the method or the metric, and give the score in the same line. */
  private void beginBlock(LoggedBenchmark benchmark, Matcher match, String line) {
    String name = match.group(2) == null ? "" : match.group(2);
    String full = benchmark.header().benchmark();
    boolean primary =
        match.group(1) == null && (name.isEmpty() || ("." + full).endsWith("." + name));
    boolean isJmhs =
        match.group(2) == null
            ? line.contains("(99.9%)") || line.contains("(<= 2")
            : primary || match.group(1) != null || benchmark.hasEnded();
    if (!isJmhs) {
      return;
    }
    benchmark.end();
    awaited = Awaited.NOTHING;
    block =
        benchmark.metric(
            primary ? "" : name.substring(name.startsWith(full + ":") ? full.length() + 1 : 0));
    block.readBlock(line);
  }

  private void readValue(String line) {
    if (line.contains("<") && FAILURE.matcher(line).find()) {
      begin();
      awaited = Awaited.NOTHING;
      if (current != null) {
        current.fail();
      }
    } else if (current != null && awaited == Awaited.SCORE) {
      Matcher score = SCORE_AT_END.matcher(line);
      if (score.find() && isScore(current, line, Printed.of(score))) {
        current.addIteration("", Printed.of(score));
        awaited = Awaited.SECONDARY_SCORES;
      }
    } else if (current != null && awaited == Awaited.SECONDARY_SCORES) {
      Matcher score = SECONDARY.matcher(line);
      if (score.find()) {
        current.addIteration(score.group("label"), Printed.of(score));
      }
    } else if (block != null) {
      block.readBlock(line);
    } else if (table != null) {
      contents.addRow(table, position, line);
    }
  }

  /** Early versions give a single shot in a bare time, and a sample as a list of percentiles. */
  private static boolean isScore(LoggedBenchmark benchmark, String line, Printed score) {
    boolean bareTime =
        benchmark.header().mode().equals("ss")
            && JmhUnits.isScoreUnit(score.unit())
            && !benchmark.header().lines().containsKey("JMH version");
    return (bareTime || JmhUnits.isPerOperation(score.unit())) && !line.contains("p{");
  }
}
