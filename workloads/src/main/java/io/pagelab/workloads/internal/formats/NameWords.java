package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.ColumnNames.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that columns' names are made of, by their sense. */
final class NameWords {
  static final Set<String> TIMES =
      words(
          "time timestamp ts t date datetime day hour minute second seconds sec secs s ms msec us"
              + " usec nsec millis micros nanos milliseconds microseconds nanoseconds tick ticks"
              + " clock cycle cycles epoch unix utc vtime elapsed duration latency lat delay wait"
              + " rtt ttfb ttl expiry expires expiration age arrival interarrival timeout deadline"
              + " when at completion completed issued step");

  static final Set<String> ASIDES =
      words(
          "client thread tid cpu core worker user uid username session conn connection txn tx xid"
              + " transaction requester caller ip port agent browser referer referrer country pc"
              + " instruction remote seq seqno sequence lsn status result outcome hit"
              + " miss cached dirty dirtied error err errno ok success response flag flags sync rwbs"
              + " priority prio queue qd depth cost penalty score retry retries usage pin pins"
              + " pinned backends note notes comment comments remark remarks message msg description"
              + " reason label phase mode action event direction verb protocol"
              + " checksum crc next reuse distance value val payload data fault evicted victim"
              + " rating category statement stmt sql job task query traceid spanid bufferid frame");

  static final Set<String> SCOPES =
      words(
          "disk device dev drive volume vol lun asu unit host server node machine vm guest file fd"
              + " inode ino dir directory folder filesystem fs mount table tbl relation rel fork"
              + " space tablespace database db schema segment seg container partition shard bucket"
              + " namespace image nsid tenant account major minor pool domain");

  static final Set<String> PROCESSES = words("pid tgid process proc asid comm program");

  static final Set<String> PAGES =
      words("page pg block blk lba lbn lpn vpn ppn pfn key obj object item url uri path");

  /** The keys that are a position, from which a length can reach on. */
  static final Set<String> POSITIONS = words("page pg block blk lba lbn lpn vpn ppn pfn");

  static final Set<String> OFFSETS =
      words("offset off pos position addr address vaddr paddr va sector slba");
  static final Set<String> COUNTS =
      words(
          "count cnt times repeat repeats repetitions reps freq frequency multiplicity occurrences"
              + " accesses requests ops refs references hits reads writes");
  static final Set<String> UNITS = words("bytes sectors blocks blks pages kb kib");
  static final Set<String> MEDIA = words("content mime image media http");
  static final Set<String> TAGS = words("id no nr num number name code oid uuid guid");

  /** Words that add nothing to the one after them. */
  static final Set<String> FILLERS =
      words(
          "n nr num number of in io req request access op operation xfer transfer read write written sent");

  /** Endings that are told even where no punctuation sets them off. */
  private static final Pattern ENDING =
      Pattern.compile(
          "(.{2,}?)(timestamp|time|latency|size|length|count|offset|name|number|num|id|no|dirty"
              + "|space|node|file|fork|block|database|type)|(nr?|num)(bytes|sectors|blocks|pages)");

  private static final Pattern BREAK =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private NameWords() {}

  /** The words of a name, in lower case. */
  static List<String> of(String name) {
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
}
