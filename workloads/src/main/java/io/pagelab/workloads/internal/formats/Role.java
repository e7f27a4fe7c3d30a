package io.pagelab.workloads.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a column's name says of its bearing on a request. A name can only clear a column or sharpen
 * advice: one that says nothing leaves the column in doubt.
 */
enum Role {
  /** When, by whom or how a request was made, or how it ended. */
  ASIDE,

  /** A device, file, process or the like, which may number pages of its own. */
  SCOPE,

  /** A page or an object. */
  PAGE,
  OFFSET,
  END,
  LENGTH,

  /** A length in bytes, or an object's size. */
  SIZE,
  COUNT,
  UNKNOWN;

  private static final Set<String> TIMES =
      words(
          "time timestamp ts t date datetime day hour minute second seconds sec secs s ms msec us"
              + " usec nsec millis micros nanos milliseconds microseconds nanoseconds tick ticks"
              + " clock cycle cycles epoch unix utc vtime elapsed duration latency lat delay wait"
              + " rtt ttfb ttl expiry expires expiration age arrival interarrival timeout deadline"
              + " when at completion completed issued step");

  private static final Set<String> ASIDES =
      words(
          "client thread tid cpu core worker user uid username session conn connection txn tx xid"
              + " transaction requester caller ip port agent browser referer referrer country pc"
              + " instruction remote seq seqno sequence lsn status result outcome hit"
              + " miss cached dirty dirtied error err errno ok success response flag flags sync rwbs"
              + " priority prio queue qd depth cost penalty score retry retries usage pin pins"
              + " pinned backends note notes comment comments remark remarks message msg description"
              + " reason label phase mode action event direction verb protocol"
              + " format encoding checksum crc next reuse distance value val payload data read"
              + " write queryid traceid spanid bufferid frame");

  private static final Set<String> SCOPES =
      words(
          "disk device dev drive volume vol lun asu unit host server node machine vm guest file fd"
              + " inode ino dir directory folder filesystem fs mount table tbl relation rel fork"
              + " space tablespace database db schema segment seg container partition shard bucket"
              + " namespace image nsid tenant account pid tgid process proc asid major minor pool domain");

  private static final Set<String> PAGES =
      words("page pg block blk lba lbn lpn vpn ppn pfn key obj object item url uri path");

  /** The keys that are a position, from which a length can reach on. */
  private static final Set<String> POSITIONS = words("page pg block blk lba lbn lpn vpn ppn pfn");

  private static final Set<String> OFFSETS =
      words("offset off pos position addr address vaddr paddr va sector slba");
  private static final Set<String> COUNTS =
      words(
          "count cnt times repeat repeats repetitions reps freq frequency multiplicity occurrences"
              + " accesses requests ops refs references");
  private static final Set<String> UNITS = words("bytes sectors blocks blks pages kb kib");
  private static final Set<String> MEDIA = words("content mime image media");
  private static final Set<String> TAGS = words("id no nr num number name code oid uuid guid");

  /** Words that add nothing to the one after them. */
  private static final Set<String> FILLERS =
      words("n nr num number of in io req request access op operation xfer transfer");

  /** Endings that are told even where no punctuation sets them off. */
  private static final Pattern ENDING =
      Pattern.compile(
          "(.{2,}?)(timestamp|time|latency|size|length|count|offset|name|number|num|id|no|dirty"
              + "|space|node|file|fork|block|database|type)|(nr?|num)(bytes|sectors|blocks|pages)");

  private static final Pattern BREAK =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  static Role of(String name) {
    String plain = ColumnNames.plain(name);
    if (name.equals("#") || ColumnNames.OPERATIONS.contains(plain) || ASIDES.contains(plain)) {
      return ASIDE;
    }
    List<String> words = wordsOf(name.replaceFirst("(?<=\\S)\\s*[(\\[].*", ""));
    while (!words.isEmpty() && TAGS.contains(last(words))) {
      words.remove(words.size() - 1);
    }
    if (words.isEmpty()) {
      return UNKNOWN;
    }
    if (SCOPES.contains(last(words)) && !words.get(0).equals("is")) {
      return SCOPE;
    }
    if (words.size() > 1 && List.of("is", "has", "was", "time", "latency").contains(words.get(0))) {
      return ASIDE;
    }
    if (words.size() > 1
        && UNITS.contains(last(words))
        && !FILLERS.contains(words.get(words.size() - 2))) {
      // As in size_bytes, or in dirty_pages, which is some tally.
      Role measured = ofWords(words.subList(0, words.size() - 1));
      boolean bytes = last(words).equals("bytes");
      return List.of(OFFSET, LENGTH, SIZE).contains(measured) ? measured : bytes ? SIZE : UNKNOWN;
    }
    return ofWords(words);
  }

  private static Role ofWords(List<String> all) {
    var words = new ArrayList<>(all);
    words.removeAll(FILLERS);
    if (words.isEmpty()) {
      return all.equals(List.of("n")) ? UNKNOWN : ASIDE;
    }
    String head = last(words);
    String before = words.size() > 1 ? words.get(words.size() - 2) : "";
    boolean ofAside = ASIDES.contains(before) || TIMES.contains(before);
    boolean placed = PAGES.contains(head) || OFFSETS.contains(head) || head.equals("byte");
    if ((placed && List.of("end", "last").contains(before))
        || (head.equals("end") && (before.equals("range") || POSITIONS.contains(before)))) {
      return END;
    }
    if (COUNTS.contains(head)) {
      return before.isEmpty() || COUNTS.contains(before)
          ? COUNT
          : UNITS.contains(before + "s")
              ? LENGTH
              : ofAside && !before.equals("hit") ? ASIDE : UNKNOWN;
    }
    if (OFFSETS.contains(head) || (head.equals("start") && before.equals("range"))) {
      return ofAside && !before.equals("data") ? ASIDE : OFFSET;
    }
    return switch (head) {
      case "size", "sz" ->
          POSITIONS.contains(before) || before.equals("key") || SCOPES.contains(before)
              ? ASIDE
              : SIZE;
      case "bytes", "kb", "kib" -> SIZE;
      case "length", "len" -> List.of("key", "queue", "content").contains(before) ? ASIDE : LENGTH;
      case "sectors", "blocks", "blks", "pages" -> LENGTH;
      case "type", "kind" ->
          ofAside || MEDIA.contains(before) || all.size() > words.size() ? ASIDE : UNKNOWN;
      case "status", "flags", "mode", "depth" -> ASIDE;
      case "ns" -> ofAside ? ASIDE : UNKNOWN;
      default -> {
        // A host's address or a volume's label names it as well as its number does.
        boolean aside = TIMES.contains(head) || (ASIDES.contains(head) && !SCOPES.contains(before));
        yield PAGES.contains(head) ? PAGE : aside ? ASIDE : UNKNOWN;
      }
    };
  }

  /** Whether a key of this name is a position among pages or blocks. */
  static boolean isPosition(String name) {
    return wordsOf(name).stream().anyMatch(POSITIONS::contains);
  }

  /** The bytes in a unit that the name states, in brackets or not; 0 if it states none. */
  static int unitOf(String name, int pageSize) {
    List<String> words = wordsOf(name);
    for (int i = words.size() - 1; i >= 0; i--) {
      int unit =
          switch (words.get(i)) {
            case "byte", "bytes", "addr", "address", "vaddr", "paddr" -> 1;
            case "sector", "sectors", "lba", "lbn", "slba" -> RunReader.SECTOR_BYTES;
            case "kb", "kib" -> 1024;
            case "page", "pages", "block", "blocks", "blk", "blks", "lpn", "vpn" -> pageSize;
            default -> 0;
          };
      if (unit > 0) {
        return unit;
      }
    }
    return 0;
  }

  private static List<String> wordsOf(String name) {
    var words = new ArrayList<String>();
    BREAK
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .forEach(word -> addParts(word.toLowerCase(Locale.ROOT), words));
    return words;
  }

  private static void addParts(String word, List<String> words) {
    var parts = ENDING.matcher(word);
    boolean known = ASIDES.contains(word) || SCOPES.contains(word) || TIMES.contains(word);
    if (known || word.length() > 40 || !parts.matches()) {
      words.add(word);
    } else {
      int first = parts.group(1) == null ? 3 : 1;
      addParts(parts.group(first), words);
      words.add(parts.group(first + 1));
    }
  }

  private static String last(List<String> words) {
    return words.get(words.size() - 1);
  }
}
