package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.minitri.source.internal.Characters;

/** A whole LaTeX document, whose tables can also be pasted into another. */
final class LatexPage implements Page {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[T1]{fontenc}
      \\usepackage[landscape,margin=15mm]{geometry}
      \\usepackage{longtable}
      \\setlength{\\parindent}{0pt}
      \\begin{document}

      """;

  /** The names of α to ω. */
  private static final List<String> GREEK =
      List.of(
          ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda"
                  + " \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\phi \\chi \\psi"
                  + " \\omega")
              .split(" "));

  /** A column with a longer cell wraps. */
  private static final int MAX_UNBROKEN = 40;

  private final Writer out;

  LatexPage(Writer out) throws IOException {
    this.out = out;
    out.write(PREAMBLE);
  }

  @Override
  public void heading(String text) throws IOException {
    out.write("\\subsection*{" + escape(text) + "}\n\n");
  }

  @Override
  public void paragraph(String text) throws IOException {
    out.write(escape(text) + "\n\n");
  }

  @Override
  public void lines(List<String> lines) throws IOException {
    for (String line : lines) {
      String indent = line.startsWith(" ") ? "\\quad " : "";
      out.write(line.isEmpty() ? "\\medskip\n" : indent + escape(line.strip()) + "\\par\n");
    }
    out.write("\n");
  }

  @Override
  public void table(List<List<String>> rows) throws IOException {
    out.write("\\begin{longtable}[l]{|");
    for (int width : TextPage.widths(rows)) {
      out.write(width > MAX_UNBROKEN ? "p{7cm}|" : "l|");
    }
    out.write("}\n\\hline\n");
    for (List<String> row : rows) {
      out.write(String.join(" & ", row.stream().map(LatexPage::escape).toList()));
      out.write(" \\\\ \\hline\n");
    }
    out.write("\\end{longtable}\n\n");
  }

  @Override
  public void finish() throws IOException {
    out.write("\\end{document}\n");
  }

  private static String escape(String text) {
    StringBuilder latex = new StringBuilder();
    Characters.escape(text)
        .replace(" -> ", " → ")
        .replace(" => ", " ⇒ ")
        .codePoints()
        .forEach(c -> latex.append(escape(c)));
    return latex.toString().replaceAll("([-,])(?=\\1)", "$1{}"); // No ligatures.
  }

  private static String escape(int c) {
    if (c >= 'α' && c <= 'ω') {
      return "$" + GREEK.get(c - 'α') + "$";
    }
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(c);
      case '[', ']', '*' -> "{" + Character.toString(c) + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '`' -> "\\textasciigrave{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\textquotedbl{}";
      case '\'' -> "\\textquotesingle{}";
      case '→' -> "$\\rightarrow$";
      case '⇒' -> "$\\Rightarrow$";
      case '∧' -> "$\\wedge$";
      case '∨' -> "$\\vee$";
      case '≤' -> "$\\leq$";
      case '≥' -> "$\\geq$";
      case '≠' -> "$\\neq$";
      case '•' -> "\\textbullet{}";
      case '…' -> "\\ldots{}";
      default -> Character.toString(c);
    };
  }
}
