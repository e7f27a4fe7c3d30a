package io.pagelab.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CsvTextTest {
  @Test
  void defusesFormulas() {
    assertThat(CsvText.row("=1+1", "+A1", "-1+2", "@SUM(A1)", " =1", "-1.5e3x"))
        .isEqualTo("'=1+1,'+A1,'-1+2,'@SUM(A1),' =1,'-1.5e3x\n");
  }

  @Test
  void leavesNumbersAndOrdinaryTextAlone() {
    assertThat(CsvText.row(-1.5, -2e-9, "+3", Double.NEGATIVE_INFINITY, "-", "2q:kin=0.3", "'a"))
        .isEqualTo("-1.5,-2.0E-9,+3,-Infinity,-,2q:kin=0.3,'a\n");
  }

  @Test
  void quotesWhatWouldSplitOrBeTrimmed() {
    assertThat(CsvText.row("a,b", "say \"x\"", "two\nlines", "a;=1", " a", ""))
        .isEqualTo("\"a,b\",\"say \"\"x\"\"\",\"two\nlines\",\"a;=1\",\" a\",\n");
    assertThat(CsvText.row("")).isEqualTo("\"\"\n");
  }

  @Test
  void restoresTextThatAlreadyLookedDefused() {
    for (String text : new String[] {"=x", "'=x", "''=x", "'-1", "'", "-1"}) {
      assertThat(CsvText.restore(CsvText.field(text))).isEqualTo(text);
    }
  }
}
