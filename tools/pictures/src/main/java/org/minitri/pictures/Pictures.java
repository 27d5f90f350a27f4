package org.minitri.pictures;

import java.util.List;
import java.util.function.Function;
import org.minitri.ast.Decorations;
import org.minitri.ast.SyntaxNode;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.ParseTree;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/**
 * Makes SVG pictures and HTML pages. Each is one whole document that needs no other file and no
 * network. They are for people to look at: their markup may change from release to release.
 *
 * <p>Each method throws {@link TooLargeException} for more than a browser can usefully show.
 */
public final class Pictures {
  private Pictures() {}

  /** Draws an abstract syntax tree. */
  public static String svg(SyntaxNode tree) {
    return svg(tree, Decorations.NONE);
  }

  /** Draws an abstract syntax tree with each node's type and its declaration's place. */
  public static String svg(SyntaxNode tree, Decorations decorations) {
    return TreePicture.draw(DrawnTree.of(tree, decorations), "Abstract syntax tree");
  }

  /** Draws a parse tree. */
  public static String svg(ParseTree tree) {
    return svg(tree, leaf -> "");
  }

  /** Draws a parse tree, with a spelling under the name of each terminal. */
  public static String svg(ParseTree tree, Function<ParseTree, String> spelling) {
    return TreePicture.draw(DrawnTree.of(tree, spelling), "Parse tree");
  }

  /** Returns a page with a program's text, diagnostics and tree, linked to each other. */
  public static String html(Source source, SyntaxNode tree, List<Diagnostic> diagnostics) {
    return html(source, tree, Decorations.NONE, diagnostics);
  }

  /** Returns a program's page on which choosing the use of a name marks its declaration too. */
  public static String html(
      Source source, SyntaxNode tree, Decorations decorations, List<Diagnostic> diagnostics) {
    return ProgramPage.of(source, tree, decorations, diagnostics);
  }

  /** Returns a page with a grammar's rules, diagrams, sets, table and conflicts. */
  public static String html(Analysis analysis) {
    return GrammarPage.of(analysis, null);
  }

  /** Returns a grammar's page, which also steps through the table's parse of some tokens. */
  public static String html(Analysis analysis, List<String> tokens) {
    return GrammarPage.of(analysis, Method.TABLE.parse(analysis, tokens));
  }
}
