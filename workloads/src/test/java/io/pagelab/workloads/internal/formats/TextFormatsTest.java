package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a tilde stands for a line end. */
class TextFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          auto => 1~*~~ 2 ~0x1F~0X1f~31 => 1 2 31 31 31
          auto => 18446744073709551615~18446744073709551616~0~-1 => 18446744073709551615 n0 0 n1
          auto => 7~007~07~007~7 => 7 n0 n1 n0 7
          auto => a~A~a long key~a long keY~b~a long key~c => n0 n1 n2 n3 n4 n2 n5
          auto => #tag~x~# a comment~#tag => n0 n1 n0
          auto => My trace~~Page~"5"~# note~6 => 5 6
          auto => 5,~6,~5, => 5 6 5
          auto => page~1~2~page~1 => 1 2 1
          lirs:keys=any => 1~2~x~3 => 1 2 n0 3
          lirs:header=yes => ref~1~2 => 1 2
          lirs:header=yes => My trace~ref~1~2 => 1 2
          lirs:header=no => page~a~page => n0 n1 n0
          lirs => user 1~user 2~user 1 => n0 n1 n0
          auto => id,Page ID,R/W~1,5,R~2,6,Write~,,~id,Page ID,R/W~3,5,w => 5 6w 5w
          auto => # time, object, size, next~1, 8, 5, -1~2, 9, 5, -1 => 8 9
          auto => key,n~"a,""b",1~"x~y",2~"a,""b",3~x,4 => n0 n1 n0 n2
          auto => sep=;~Report 2024;;~t;block;ms~1;4;0,5~2;5;0,7 => 4 5
          auto => page is_write~3 1~4 false => 3w 4
          auto => url|method~/a|GET~/b|PUT~/a|GET => n0 n1w n0
          auto => time,key~#N/A,5~#2,6~3,7 => 5 7
          auto:key-column=2 => 1,a|b,9~2,a|b,8 => n0 n0
          auto => 0,a|b,3,9,1,get,0~0,a|b,c,3,9,1,get,0 => n0 n1
          msr => #N/A,h,0,Read,0,512,1~9,h,0,Read,4096,512,1 => 0 1
          auto => key,type~1,image~2,video => 1 2
          auto => time,key,size,op,ms~0,5,512,r,0.1~1,6,512,w,0.1 => 5 6w
          auto:key-column=2 => 1,5,9~2,6,9 => 5 6
          auto:key-column=2 => a,b,c~1,5,9~2,6,9 => 5 6
          auto:key-column=B => a,b,c~1,5,9~2,6,9 => 5 6
          auto:key-column=1:op-column=2:header=no => a r~b w => n0 n1w
          auto:key-column=disk+block => disk,block~1,23~12,3~1,23 => n0 n1 n0
          auto:write-op=1 => key,op~5,0~6,1 => 5 6w
          auto:ops=reads:skip=1:limit=2 => key,op~1,r~2,w~3,r~4,w~5,r~6,r~broken => 3 5
          auto => 5 2 0 0~9 1 0 1 => 5 6 9
          arc => 5 0 0 0~9 1 3 1 => 9
          auto => 9,h,0,Read,4095,512,1~9,h,0,Write,4096,4096,1 => 0 1 1w
          msr:page-size=1000 => 9,h,0,Read,999,2,1~9,H,1,Read,0,1,1 => 0 1 17592186044416
          msr => 9,a,0,Read,0,1,1~9,b,0,Read,0,1,1~9,a,0,Read,0,0,1 => 0 18014398509481984
          auto => 0,7,1024,w,0.5,extra~0, 16, 512, R, 0.6, extra => 0w 1w 2
          auto => ASU,LBA,Size,Opcode,Timestamp~0,8,8192,r,1 => 1 2
          spc:sector-size=4096 => 0,7,512,r,0.5 => 7
          auto => 0,W,8192,8192,1577808000000626~1,R,0,512,1577808000000627 => 2w 3w 17592186044416
          auto => 1538323200,15,2,1,0~1538323200,8,8,0,0 => 1w 2w 1
          auto => 0,k:1,3,9,1,get,0~0,k,2,3,9,1,set,60~1,k:1,3,0,2,delete,0~1,j,1,0,2,gets,0 => n0 n1w n0w n2
          auto => 0041f7a0 R~0041ffff W => 1055 1055w
          auto => l 0x1fffff50 1~s 0xffffffffffffffff 3 => 131071 4503599627370495w
          auto => ==7== Lackey~I  0400aff0,3~ M 0400affe,4~==7== => 16394 16394w 16395w
          auto => 0x4005d0: W 0x7ffc8~0x4005d4: R 0x1000~#eof => 127w 1
          address:page-size=16 => 10~0x2f => 1 2
          auto => #~0x4005d0: W 0xffe 4 0x1~0x4005d4: R 0x1000 8 ~#eof => 0w 1w 1
          auto:instructions=no => --7-- "a~SB 0400aff0~I  0400aff0,3~**7** x~0x30a: [0]={ 56(r3) { u }~ L 1000,8 => 1
          dinero => 0 1fff "a~1 0x2000~2 3000~3 4000 x~4 0~5 0 => 1 2w 3 4
          dinero:instructions=no => 2 3000~0 0 => 0
          auto => 7, 0, 1, 2, 0, 3.~ => 7 0 1 2 0 3
          references => # FIFO~['A', 'B'];A C~~B => n0 n1 n0 n2 n1
          references:keys=any => 1A 10 1A => n0 10 n0
          auto => fio version 2 iolog~/a b add~/a b write 4095 2~/a b trim 0 9~/c read 0 1 => 0w 1w 17592186044416
          auto => fio version 3 iolog~5 /a read 0 1~fio version 2 iolog~/a write 0 1~/a wait 9 0 => 0 0w
          auto => Input file sda.blktrace.0 added~8,0 0 1 0.1 7 Q WS 7 + 2 [a "b]~8,0 0 2 0.2 7 D WS 7 + 2 [a]~8,0 0 3 0.3 7 Q D 0 + 8 [a]~8,0 0 4 0.4 7 Q FWS [a]~8,0 0 5 0.5 7 Q RA 16 + 8 [a]~7z (7)~1 (8)~CPU0 (8,0): => 0w 1w 2
          """)
  void reads(String format, String text, String requests) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
        Path file = Files.write(folder.resolve("t"), text.replace("~", lineEnd).getBytes(charset));
        assertThat(Read.of(file, format)).hasToString(requests);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          auto => 1~2~~2x~3 => line 4: '2x' is not a number
          auto => 1~2~3 4~5 => line 3: '3 4' is not a number
          auto => ref~1~2 => --header yes
          auto => 1~#N/A~2 => line 2: '#N/A' is not a number
          auto => page => could be a heading or a key
          auto => page~a~b => could be a heading or a key
          auto => a~1.84467E+19~b => rounded number
          auto => *~~* => holds no request
          auto => key,op => holds no request
          auto:skip=5 => 1~2 => it has 2 in all
          lirs => 5 2 0 0~9 1 0 1 => --keys any
          auto => 1 5 100 7~2 6 200 9 => --format arc
          auto => 1,2,3,0,4~2,2,3,1,4 => tencent
          auto => R 5~W 6 => --format address
          auto => page,block~1,2 => the columns are 'page', 'block'
          auto => disk,block~0,7~1,7 => --key-column disk+block
          auto => key,n~1,2~3~4,5 => line 3: the row has 1 fields
          auto => key,n~a,2~b,c,3~d,4 => quote a field
          auto => key,n~a,2~,3 => line 3: the key is empty
          auto => key,n~a,2~"b,3~c,4 => line 3: a quote is not closed
          auto => key,op~1,r~2,x => line 3: cannot tell if 'x'
          auto:ops=reads => key,op~1,0~2,1 => --write-op
          auto:key-column=1 => a,x~b,y => --header yes or --header no
          auto:key-column=0 => 1,2~3,4 => numbers start at 1
          auto:key-column=z => a,b~3,4 => no column 'z'
          arc => 1 1 0 0~2 -1 0 0 => line 2: the block count
          arc => 1 1 0~2 1 0 0~3 1 0 0 => line 1: arc has 4 fields
          arc => 1 1048577 0 0 => the limit on one request is 1048576
          msr => 9,h,x,Read,0,1,1 => the volume must be
          msr => 9,h,0,Read,72057594037927935,2,1 => 2^44
          msr => Timestamp,Hostname,DiskNumber,Type,Size,Start,R~9,h,0,Read,0,1,1 => order
          spc => 0,9223372036854775807,1,r,0.1 => 2^63
          address => L ffffffffffffffff,8 => 2^64
          address => 10~xyz => line 2: 'xyz'
          dinero => 0 10~6 10 => line 2: the label must be
          dinero => 0 10~1 => line 2: expected a label
          auto => 0 10~1 20 => --format dinero
          auto => A B C~A B => --format references
          references => 7 0~1 ... 2 => line 2: '..' is not a number
          references => String: 7 0 => 'String:' is not a name
          references => A B 7 => '7' is not a name
          fio => /a read 0 1 => does not start with
          auto => fio version 4 iolog~/a read 0 1 => version '4'
          auto => fio version 2 iolog~/a read 0 1~/a read 0 => line 3: expected a file
          auto => 8,0 0 1 0.1 7 Q W 7 + 2 [a]~f:8,0 0 2 0.2 7 Q W 7 + 2 [a] => line 2: expected device
          auto => 7, 0, 1, 2, 0~3, 0, 4, 2, 3 => --format references
          auto => 8,0 0 1 0.1 7 D W 7 + 2 [a] => no event has the action Q
          auto => 8,0 0 1 0.1 7 Q W 7 + 2 [a]~8,0 0 2 0.2 7 Q W 7 => line 2: the event is cut short
          scarab => 1234567~1234567~ => this is text
          msrr => 1 => did you mean 'msr'
          """)
  void refuses(String format, String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("t"), text.replace("~", "\r\n"));
    assertThatThrownBy(() -> Read.of(file, format))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAndTheirNumbersSurviveEveryBufferBoundary(String lineEnd) throws IOException {
    var random = new SeededRandom(1);
    List<String> keys =
        Stream.generate(() -> Long.toUnsignedString(random.nextLong() >>> random.nextInt(64)))
            .limit(40_000)
            .toList();
    for (int shift = 0; shift < 16; shift++) {
      String text = " ".repeat(shift) + String.join(lineEnd, keys) + lineEnd + "oops";
      Path file = Files.writeString(folder.resolve("t"), text);
      assertThat(Read.of(file, "auto:limit=40000").requests()).isEqualTo(keys);
      assertThatThrownBy(() -> Read.of(file, "auto")).hasMessageContaining("line 40001:");
    }
  }

  /** A first field beyond ASCII keeps a row from the fast path. */
  @Test
  void bothWaysOfSplittingARowAgree() {
    var random = new SeededRandom(1);
    for (int round = 0; round < 3000; round++) {
      var rest = new StringBuilder();
      for (int i = random.nextInt(12); i > 0; i--) {
        rest.append("ab,,, \"\"\t#\r\n".charAt(random.nextInt(12)));
      }
      assertThat(firstRow("x," + rest + "\n"))
          .as("%s", rest)
          .isEqualTo(firstRow("\u00e9," + rest + "\n"));
    }
  }

  private static String firstRow(String text) {
    var fields =
        new Fields(new Lines(new ByteArrayInputStream(Bytes.of("y\n" + text)), "t", 1), (byte) ',');
    try {
      fields.next();
      fields.next();
      return String.join("|", fields.row().fields().subList(1, fields.count())) + fields.filled();
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  @Test
  void aLineMayReachTheLimitButNotPassIt() throws IOException {
    String longest = "k".repeat(Lines.MAX_LINE_BYTES);
    Path file = Files.writeString(folder.resolve("t"), (longest + "\n").repeat(5));
    assertThat(Read.of(file, "auto")).hasToString("n0 n0 n0 n0 n0");
    Files.writeString(file, "a\n" + longest + "k\n");
    assertThatThrownBy(() -> Read.of(file, "auto")).hasMessageContainingAll("line 2", "65536");
  }

  @Test
  void aReferenceStringAndValgrindsMessagesMayBeOfAnyLength() throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "123456,\u00a07, ".repeat(50_000));
    assertThat(Read.of(file, "auto")).hasToString("123456 7 ".repeat(50_000).strip());
    Files.writeString(file, "--7-- Reading syms, twice\n".repeat(50_000) + " S 1000,8\n");
    assertThat(Read.of(file, "auto")).hasToString("1w");
  }

  @Test
  void namesBeyondTheBudgetKeepTheirKeys() {
    var told = new ArrayList<String>();
    var tight = new Names(-1, 0, () -> told.add("full"));
    var roomy = new Names(() -> told.add("roomy"));
    for (int i = 0; i < 4000; i++) {
      String name = "a long name " + i % 2000;
      assertThat(keyOf(tight, name)).isEqualTo(keyOf(roomy, name));
    }
    assertThat(told).containsExactly("full");
  }

  @Test
  void notesAreSaidOnceHoweverOftenTheFileIsRead() throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "key,size\n1,0\n");
    var notes = new ArrayList<String>();
    Workload trace = Workloads.file(file, "auto:page-size=512", notes::add);
    assertThat(Read.of(trace)).isEqualTo(Read.of(trace));
    assertThat(notes).doesNotHaveDuplicates();
    assertThat(String.join("\n", notes))
        .contains(
            "format csv, the key is 'key': 1 requests, 1 distinct pages, 0 writes",
            "counted in entries",
            "page-size does not apply");
  }

  @Test
  void namesWhoseHashesCollideStayApartAndOthersIgnoreTheirCompany() {
    var colliding = new Names(0xf00, Long.MAX_VALUE, () -> {});
    var keys = new HashMap<Long, String>();
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < 2000; i++) {
        String name = "a long name " + i;
        assertThat(keys.computeIfAbsent(keyOf(colliding, name), key -> name)).isEqualTo(name);
      }
    }
    assertThat(keys).hasSize(2000);
    var used = new Names(() -> {});
    keyOf(used, "an earlier name");
    assertThat(keyOf(used, "a long name")).isEqualTo(keyOf(new Names(() -> {}), "a long name"));
  }

  private static long keyOf(Names names, String name) {
    return names.keyOf(name.getBytes(StandardCharsets.UTF_8), 0, name.length());
  }
}
