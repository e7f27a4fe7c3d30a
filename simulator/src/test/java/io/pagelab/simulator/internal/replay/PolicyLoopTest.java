package io.pagelab.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class PolicyLoopTest {
  private static final int HOTSPOT_INLINING_LIMIT = 325;

  @Test
  void servingAMissIsTooLongToBeInlinedIntoTheLoopOfHits() {
    var listing = new StringWriter();
    var out = new PrintWriter(listing);
    String file = PolicyLoop.class.getResource("PolicyLoop.class").toString();
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file);
    var end = Pattern.compile("(?s)void serve\\(.*?(\\d+): return").matcher(listing.toString());

    assertThat(end.find()).as(listing.toString()).isTrue();
    assertThat(Integer.parseInt(end.group(1))).isGreaterThan(HOTSPOT_INLINING_LIMIT);
  }
}
