package io.pagelab.analysis.internal.table;

import io.pagelab.analysis.internal.text.FileNames;
import io.pagelab.core.spi.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes tables as booktabs LaTeX and as Markdown. */
public final class TableWriter {
  private TableWriter() {}

  /**
   * Writes all tables of one folder, as {@code NAME.tex} and {@code NAME.md}, and returns these.
   */
  public static List<Path> write(List<Table> tables, Path folder) {
    var files = new ArrayList<Path>();
    var names = new FileNames();
    for (Table table : tables) {
      String name = names.unique(table.name());
      AtomicFiles.writeText(folder.resolve(name + ".tex"), LatexTable.of(table));
      AtomicFiles.writeText(folder.resolve(name + ".md"), MarkdownTable.of(table));
      files.addAll(List.of(folder.resolve(name + ".tex"), folder.resolve(name + ".md")));
    }
    return files;
  }
}
