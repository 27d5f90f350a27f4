package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.minitri.source.internal.Characters;

/** GitHub's Markdown. */
final class MarkdownPage implements Page {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<|#~&$]");

  private final Writer out;

  MarkdownPage(Writer out) {
    this.out = out;
  }

  @Override
  public void heading(String text) throws IOException {
    out.write("## " + escape(text) + "\n\n");
  }

  @Override
  public void paragraph(String text) throws IOException {
    out.write(escape(text) + "\n\n");
  }

  /** An indented block, unlike a fenced one, cannot be closed by what it holds. */
  @Override
  public void lines(List<String> lines) throws IOException {
    for (String line : lines) {
      out.write(("    " + Characters.escape(line)).stripTrailing() + "\n");
    }
    out.write("\n");
  }

  @Override
  public void table(List<List<String>> rows) throws IOException {
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = rows.get(i).stream().map(MarkdownPage::escape).toList();
      out.write("| " + String.join(" | ", cells) + " |\n");
      out.write(i == 0 ? "|" + " --- |".repeat(cells.size()) + "\n" : "");
    }
    out.write("\n");
  }

  private static String escape(String text) {
    return SPECIAL.matcher(Characters.escape(text)).replaceAll("\\\\$0");
  }
}
