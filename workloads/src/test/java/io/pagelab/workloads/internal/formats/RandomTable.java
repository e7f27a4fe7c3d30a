package io.pagelab.workloads.internal.formats;

import io.pagelab.core.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Known requests, written as a table in one of the many ways that people do. */
final class RandomTable {
  private static final int PAGE = 4096;

  private record Column(String name, List<String> values) {}

  private final SeededRandom random;
  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<Column> scopes = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();
  private final StringBuilder flags = new StringBuilder();
  private final List<String> oddNames =
      new ArrayList<>(List.of("arena", "zq", "mult", "Größe 2", "x7", "span"));
  private int oddColumns;
  private final String text;

  RandomTable(long seed) {
    random = new SeededRandom(seed);
    rows = random.nextInt(4) == 0 ? 400 : 60;
    for (String names :
        List.of("host,Tenant ID,db", "disk,relfilenode,space_id,pid,inode,File Name")) {
      if (random.nextInt(3) == 0) {
        int changesAt = random.nextInt(2) * (rows - 40);
        String prefix = pick(",,sd,1000000");
        scopes.add(add(named(names), row -> prefix + (row < changesAt ? 1 : random.nextInt(3))));
      }
    }
    boolean ranged = random.nextInt(3) == 0;
    Column op =
        random.nextInt(2) == 0 ? null : add(pick("op,R/W,Type"), row -> pick("R,W,read,Write"));
    Column count =
        random.nextInt(4) > 0
            ? null
            : add(named("times,op_count,repeat,count"), row -> "" + random.nextInt(4));
    int offsetUnit = random.nextInt(2) == 0 ? 1 : 512;
    int lengthUnit = random.nextInt(2) == 0 ? 1 : offsetUnit;
    Column page =
        ranged
            ? add(
                named(offsetUnit == 1 ? "offset,Offset (bytes),address" : "offset,sector"),
                row -> "" + (9000 + random.nextInt(80)) * 512 / offsetUnit)
            : add(
                named("page,Block,key,page_no,lpn,id,obj_id"),
                row -> "" + (700 + random.nextInt(12)));
    Column length =
        !ranged
            ? null
            : add(
                named(lengthUnit == 1 ? "length,size,bytes" : "length,nr_sectors"),
                row -> "" + random.nextInt(25) * 512 / lengthUnit);
    addBystanders(page.name());
    for (int i = columns.size() - 1; i > 0; i--) {
      columns.set(i, columns.set(random.nextInt(i + 1), columns.get(i)));
    }

    for (int row = 0; row < rows; row++) {
      int at = row;
      String scope =
          scopes.stream()
              .map(column -> column.values().get(at) + "/")
              .collect(Collectors.joining());
      long start = number(page, row) * (ranged ? offsetUnit : PAGE);
      long bytes = length == null ? 1 : number(length, row) * lengthUnit;
      boolean write = op != null && op.values().get(row).startsWith("W");
      for (long repeat = count == null ? 1 : number(count, row);
          repeat > 0 && bytes > 0;
          repeat--) {
        for (long each = start / PAGE; each <= (start + bytes - 1) / PAGE; each++) {
          requests.add(scope + each + (write ? "w" : ""));
        }
      }
    }
    var key = new ArrayList<>(scopes);
    if (!ranged) {
      key.add(page);
    }
    flag("key-column", key.stream().map(this::position).collect(Collectors.joining("+")));
    flag("count-column", count == null ? "" : position(count));
    flag("op-column", op == null ? "" : position(op));
    if (length != null) {
      flag("offset-column", position(page) + " --offset-unit " + offsetUnit);
      flag("length-column", position(length) + " --length-unit " + lengthUnit);
    }
    text = write();
  }

  String text() {
    return text;
  }

  Read truth() {
    return new Read(requests).renumbered();
  }

  /** The flags that describe the table. */
  String flags() {
    return flags.toString();
  }

  /** How many columns have names that say nothing. */
  int oddColumns() {
    return oddColumns;
  }

  private void addBystanders(String pageName) {
    List<Runnable> kinds =
        List.of(
            () -> add(named("time,Timestamp (s),ts"), row -> "" + (1_700_000_000 + 3 * row)),
            () ->
                add(named("latency_us,thread,cpu,client_id,status"), row -> "" + random.nextInt(5)),
            () -> add(named("response time"), row -> "0." + (101 + 2 * random.nextInt(400))),
            () -> add("version", row -> "3"),
            () -> add(pageName.equals("id") ? "seq" : "id", row -> "" + (row + 1)),
            () -> add("note", row -> pick("ok,ok,slow; retried,say \"hi\",two\nlines,a|b")));
    kinds.stream().filter(kind -> random.nextInt(3) == 0).forEach(Runnable::run);
  }

  private String write() {
    String separator = List.of(",", ",", ";", "\t", "|", " ", ", ").get(random.nextInt(7));
    boolean quoteAll = random.nextInt(5) == 0;
    var lines = new ArrayList<String>();
    if (random.nextInt(3) == 0) {
      lines.add(
          List.of(
                  "# Sorted by time, page, then client",
                  "# block trace",
                  "#Recorded on \"host a",
                  "Trace of one day")
              .get(random.nextInt(4)));
    }
    String header = line(columns.stream().map(Column::name).toList(), separator, quoteAll);
    int form = random.nextInt(8);
    if (form > 0) {
      lines.add((form < 3 && !header.contains("\"") ? pick("#,# ") : "") + header);
    } else {
      oddColumns = columns.size();
    }
    for (int row : IntStream.range(0, rows).toArray()) {
      lines.add(
          line(
              columns.stream().map(column -> column.values().get(row)).toList(),
              separator,
              quoteAll));
      if (random.nextInt(100) == 0) {
        lines.add(pick(",# paused; it's \"odd,#Checkpoint here"));
      }
    }
    return String.join(pick("\n,\r\n"), lines);
  }

  private static String line(List<String> fields, String separator, boolean quoteAll) {
    return fields.stream()
        .map(
            field ->
                quoteAll || field.matches("(?s).*[ \"\n;|].*")
                    ? '"' + field.replace("\"", "\"\"") + '"'
                    : field)
        .collect(Collectors.joining(separator));
  }

  private Column add(String name, IntFunction<String> values) {
    columns.add(new Column(name, IntStream.range(0, rows).mapToObj(values).toList()));
    return columns.get(columns.size() - 1);
  }

  private String named(String usualNames) {
    if (random.nextInt(6) > 0 || oddNames.isEmpty()) {
      return pick(usualNames);
    }
    oddColumns++;
    return oddNames.remove(random.nextInt(oddNames.size()));
  }

  private String pick(String choices) {
    String[] all = choices.split(",", -1);
    return all[random.nextInt(all.length)];
  }

  private void flag(String name, String value) {
    flags.append(value.isEmpty() ? "" : " --" + name + " " + value);
  }

  private String position(Column column) {
    return "" + (columns.indexOf(column) + 1);
  }

  private static long number(Column column, int row) {
    return Long.parseLong(column.values().get(row));
  }
}
