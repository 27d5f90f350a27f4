package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.util.List;

/** Writes headings, sentences and tables in one markup. What it is given stays text. */
public interface Page {
  void heading(String text) throws IOException;

  void paragraph(String text) throws IOException;

  /** Writes lines whose breaks and indentation matter. */
  void lines(List<String> lines) throws IOException;

  /** Writes a table whose first row is its header. */
  void table(List<List<String>> rows) throws IOException;

  /**
   * Writes the LL(1) table, as a grid or as a list of entries, for which a markup may have a form
   * of its own.
   */
  default void parseTable(List<List<String>> rows, boolean isGrid) throws IOException {
    table(rows);
  }

  default void finish() throws IOException {}
}
