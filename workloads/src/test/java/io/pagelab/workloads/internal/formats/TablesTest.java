package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import io.pagelab.workloads.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde stands for a line end. */
class TablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          => page,disk,thread,Latency (us),note~5,2,0,9,a~6,2,1,7,b~5,2,2,8,c => 5 6 5
          => ,page,zq,wet,kind~7,5,0.25,hit,r~1,6,0.5,miss,w~2,5,0.75,hit,r => 5 6 5
          => key,shard,zq~5,1,a~6,2,b~5,1,a => 5 6 5
          => page,count,nblocks,length~5,1,1,8192~6,1,1,8192 => 5 6
          => vpn,page,offset,address~7,5,80,0x5010~7,6,4095,0x6fff~7,5,0,0x5020 => 5 6 5
          => host,url~a,http://x/1~b,http://x/1 => n0 n0
          => time,id~1,1~2,2~3,3~4,1 => 1 2 3 1
          => src_ip,url,bytes_sent,http_version,next_page~a,/a,5,1,1~b,/a,6,2,2 => n0 n0
          => key,time~# a,1~#b,2~c,3~# a,4 => n0 n1 n2 n0
          => key,time~#a,1~# b,2~#a,3 => n0 n1 n0
          => query,page~a,7~b,7 => 7 7
          => time,key~10:00:01,1~########,3~#10:00:03,4 => 1 3
          => Size,Offset,LUN,IOType,Response,Timestamp,note~1,0,0,W,,1.5,a~1,0,0,,,1.6,b => 0w
          => lba,sectors~8,16~9,1 => 8 9
          => #Fields: time page op~1 5 w~2 6 r => 5w 6
          => % time page~1 5~2 6 => 5 6
          => # page op~1 5 r~2 6 w => 5 6w
          => # time,page~t,client,page~1,0,5~2,1,6 => 5 6
          => Sorted by time, key, then client~time,client,key~1,a,x~2,b,y => n0 n1
          => op,key~# a, b~get,x~#Note this,y~set,x => n0 n0w
          => key,op~#tag,get~# a, b~"# a",get => n0 n1
          => page,note~# it's "so~5,a~6,"b"~5,"first~failed, twice" => 5 6 5
          => ` page | op~------+----~    5 | w~    6 | r~(2 rows)` => 5w 6
          => key,op,size,op_count~7,GET_LEASE,1,2~8,SET_LEASE,0,1~9,GET,1,0 => 7 7 8w
          --key-column key --skip 1 => key,op,size,op_count~7,GET,1,3 => 7 7
          --count-column none => key,op,size,op_count~7,GET,1,3 => 7
          --count-column 2 => key,n~a long name,2~b,1 => n0 n0 n1
          => pages,is_write~5,True~6,False => 5w 6
          => relative_unix hashed_path_query image_type~0 5 png~0 -5 gif~0 5 svg => 5 n0 5
          --offset-column a --length-column b --count-column c => a,b,c~4095,2,2~0,0,5~0,1,0 => 0 1 0 1
          --offset-column 1 --page-size 16 => 0xffffffffffffffff,1~17,1 => 1152921504606846975 1
          --key-column d --offset-column o => d,o~sda,0~0,0~2,0~x,0~2,0 => 0 17592186044416 35184372088832 52776558133248 35184372088832
          --format msr => Size,Offset,Type,Hostname,DiskNumber~2,4095,Write,h,0 => 0w 1w
          --format msr => 9,h,1024,Read,0,1,1~9,h,0,Read,0,1,1 => 0 17592186044416
          => Timestamp,Response,IOType,LUN,Offset,Size~1.5,,W,0,0,8192~1.6,,,0,,~1.7,1,R,0,0,1 => 0w 1w 0
          => 5 9 nfsd 7 2 W 6 0 0123456789abcdef0123456789abcdef => 0w 1w
          --format disksim => 0.5 0 8 8 1a~0.6 0 16 1 b => 1w 2
          --format disksim --offset-unit 4096 --length-unit 4096 => 0.5 0 8 2 1 => 8 9
          """)
  void reads(String flags, String text, String requests) throws IOException {
    assertThat(Read.of(file(text), Flags.spec(flags == null ? "" : flags))).hasToString(requests);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          => block,Host Name,disk~7,a,0~7,a,1~7,b,1 => give --key-column hostname+disk+block;
          => host_ip,block~a,7~b,7 => if 'host_ip' belongs to the page, give --key-column host_ip+block;
          => type,page~heap,7~index,7 => --key-column type+page;
          => $(rm),$(rm),page~a,b,7~b,a,7 => --key-column 1+2+page;
          => page,zq~7,2~8,1~7,2 => if it repeats a request, give --key-column page --count-column zq; if it is a length
          => key,times~a,2~b,2 => give --key-column key --count-column times;
          => key,file~1,a~2,b~3,a => 'file' may belong to the page
          => time,id~5,1~5,2~6,3 => 'id' only counts the rows
          => id,lpn~1,7~1,8~2,7 => give --key-column lpn
          => block,nblocks~7,2~9,1 => give --offset-column block --offset-unit 4096 --length-column nblocks --length-unit 4096;
          => block,size~7,2~9,1 => 'size' may widen
          => url,offset,bytes~/a,0,100000~/a,77,5 => give --key-column url --offset-column offset --length-column bytes;
          => offset,len~9,8~77,3 => if both are in units of 512 bytes, give --offset-column offset --offset-unit 512
          => url,size,range_start,range_end~/a,9999,0,9~/a,9999,10,19 => add a column with its length
          => url,obj_size,offset,bytes~/a,9999,0,9~/a,9999,10,9 => name the page's columns
          => fd,offset,count~3,0,8192~3,8192,4096 => if it is a length, give --offset-column offset --length-column count;
          => file,offset,bytes_read~a,0,8192~b,512,512 => give --key-column file --offset-column offset --length-column bytes_read;
          => time,dev,sector,nr_sector,pid~1,0,8,8,8~2,1,9,1,7 => if it does not matter, give --key-column dev --offset-column sector --offset-unit 512 --length-column nr_sector --length-unit 512;
          => offset,pages,is_write~0,2,1~4096,1,0 => give --offset-column offset --length-column pages --length-unit 4096
          => block,blocks_read~7,2~9,1 => 'blocks_read' may widen
          => key,n_req,read_count,hits~7,2,2,2~8,1,1,1~7,2,2,2 => 'n_req' and 'read_count' and 'hits' may repeat
          => block,is_temp,ts#,dst_ip~7,t,1,a~7,f,0,b => 'is_temp' and 'ts#' and 'dst_ip' may belong
          => type,id~user,7~order,7 => 'type' may belong
          => # block accesses~0 7~1 8~0 7 => if the comment on line 1 does not name them
          => url,size~/a,1~size,url~1,/a => line 3: a second header
          => key,op~1,r~2,~3,w => line 3: the operation is blank
          => time,page,note~1,1,"open~2,2,7~3,3,5"~4,1,y => line 2: a quote is not closed
          => time,url,agent~1,/a,"b (X, Y~2,/b,c~3,/c,7"~4,/a,y => line 2: a quote is not closed
          => path,offset,length~/a,0,8192~/b,0,8192 => give --key-column path --offset-column offset --length-column length
          => uri,query~/a,x=1~/a,x=2 => 'query' may belong
          => block,end_block~7,9~7,8 => add a column with its length
          => # page references~1 5~2 6~3 5 => cannot tell which column holds the key; the columns are 1, 2
          => 0,512,512,r,0.1~0,1024,512,r,0.2~0,4096,512,r,0.3~0,8192,512,w,0.4 => if the file is in that format, give --format spc
          => "time,url~1,/a~2,/b => line 1: a quote is not closed
          => time,url~1,"/a~2,/b~3,/c"~4,/d => line 2: a quote is not closed, and would swallow the rows to line 4
          => time,url~1,"/a~2,"/b~3,/c => line 2: a quote is not closed at the end
          => url~/a~"/b~/c => could be a heading
          --header yes => url~/a~"/b~/c => line 3: a quote is not closed
          --count-column n => key,n~a,1~b,-2 => line 3: the count
          --count-column n => key,n~a,1700000000 => the limit on one row is 16777216
          --length-column n => key,n~a,1 => needs an offset
          --offset-column a --length-unit 512 => a,b~1,2 => needs --length-column
          --key-column a --offset-column a => a,b~1,2 => take 'a' out of --key-column
          --key-column a+b => a,b~1,1.84467E+19 => rounded number
          --format cachelib => 7,GET,1,3,9 => needs a header
          """)
  void refuses(String flags, String text, String message) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> Read.of(file, Flags.spec(flags == null ? "" : flags)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          --key-column page => page,times~7,1~8,3 => 'times' is ignored, and may repeat a request; give --count-column times
          --offset-column offset => disk,offset~0,0~1,5000 => 'disk' is ignored
          --offset-column offset => path,offset~/a,0~/b,5000 => 'path' is ignored
          --offset-column offset => offset,length~0,1~5000,1 => whatever its 'length'
          --key-column offset => offset,size~512,1024~0,512 => offsets that were not split
          => page,size~7,8192~8,512 => 'size' is ignored, and may widen a request
          => page,kind~7,read~8,write => give --op-column kind
          => note,key~a,7~#b,8~c,9 => line 3 starts with #
          => 1~2~3~4~5~6~7~8 => no key repeats
          => 7~7~7 => only one key
          => 512~4096~1024~512~2048 => multiple of 512
          => 7ff0a0~7ff0a8~7ff0b0~7ff0b8~7ff0c0~7ff0c8~7ff0d0~7ff0d8~7ff0a0 => --format address
          """)
  void warns(String flags, String text, String message) throws IOException {
    var notes = new ArrayList<String>();
    Read.of(Workloads.file(file(text), Flags.spec(flags == null ? "" : flags), notes::add));
    assertThat(notes)
        .filteredOn(note -> note.contains("warning: "))
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({"zq, 0, 1", "zq, %d, 0", "shard, 1, 2", "times, 1, 2", "offset, 8, 9000"})
  void aColumnIsWatchedBeyondTheFirstRows(String name, String usual, String last)
      throws IOException {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(row -> row % 7 + "," + usual.replace("%d", "" + row) + "~")
            .collect(Collectors.joining());
    assertThat(Read.of(file("page," + name + "~" + rows), "auto").requests()).hasSize(3000);
    Path changed = file("page," + name + "~" + rows + "3," + last);
    assertThatThrownBy(() -> Read.of(changed, "auto")).hasMessageContaining("'" + name + "' may");
    assertThat(Read.of(changed, "auto:limit=3000").requests()).hasSize(3000);
  }

  @Test
  void aPresetGivesTheKeysThatItsOptionsDo() throws IOException {
    Path file = file("9,web,1,Write,4000,200,1~9,db,3,Read,0,9000,1~9,web,0,Read,0,1,1");
    assertThat(Read.of(file, "csv:key-column=2+3:op-column=4:offset-column=5:length-column=6"))
        .isEqualTo(Read.of(file, "msr"));
  }

  @Test
  void moreThanAMillionDevicesKeepTheirPagesApart() throws IOException {
    int files = (1 << 20) + 9;
    Path file =
        file(
            IntStream.range(0, files)
                .mapToObj(each -> "f" + each + ",1~")
                .collect(Collectors.joining()));
    assertThat(new HashSet<>(Read.of(file, "csv:key-column=1:offset-column=2").requests()))
        .hasSize(files);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t"), text.replace("~", "\n"));
  }
}
