package org.minitri.lab.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.minitri.ast.Dump;
import org.minitri.ast.SyntaxNode;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.Shrinker;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Span;

/** The language of a lab, and our parser for it. Its {@code toString} is its name. */
public interface LabLanguage {
  /** A token, with the name that the grammar has for its kind. */
  record Token(String symbol, String spelling, Span span) {}

  /** Returns the language as {@code --lang} spells it, or the name of its file. */
  String word();

  /** Returns what is needed to generate, break and shrink its programs. */
  LanguageUnderTest underTest();

  TreeParser parser();

  /** Returns what a node has in common with those that may stand in its place. */
  String categoryOf(SyntaxNode node);

  default String extension() {
    return underTest().extension();
  }

  /** Returns the tokens before the end of the text. */
  default List<Token> scan(String program) {
    TokenSequence tokens = underTest().scan(program);
    return IntStream.range(0, tokens.size() - 1)
        .mapToObj(i -> new Token(tokens.type(i).symbol(), tokens.spelling(i), tokens.span(i)))
        .toList();
  }

  /** Tells whether the scanner reads past an error in a program, which is no student's work. */
  default boolean hasScannerErrors(String program) {
    return !underTest().scan(program).diagnostics().isEmpty();
  }

  default SyntaxResult result(String program) {
    return parser().parse(underTest().scan(program));
  }

  default boolean isValid(String program) {
    return !result(program).hasErrors();
  }

  default SyntaxNode tree(String program) {
    return result(program).tree();
  }

  default Answer answer(String program) {
    SyntaxResult result = result(program);
    return Answer.of(result.tree(), result.errors());
  }

  /** Tells whether a program is shallow enough, and its dump short enough, to be a test. */
  default boolean hasSmallTree(String program) {
    SyntaxResult result = result(program);
    return result.errors().stream().noneMatch(error -> error.code().equals("nesting-too-deep"))
        && hasShortDump(result.tree());
  }

  /** Adds up the lines level by level, because a deep tree's dump may not fit in memory. */
  private static boolean hasShortDump(SyntaxNode tree) {
    long length = 0;
    List<SyntaxNode> level = List.of(tree);
    for (int depth = 0; !level.isEmpty() && length <= Answer.LONGEST_TREE; depth++) {
      length += 2L * depth * level.size();
      level = level.stream().<SyntaxNode>flatMap(node -> node.children().stream()).toList();
    }
    return length <= Answer.LONGEST_TREE && Dump.text(tree).length() <= Answer.LONGEST_TREE;
  }

  /** Returns the smallest program that still fails, after asking about {@code tries} at most. */
  default String shrink(String program, Predicate<String> fails, int tries) {
    return Shrinker.shrink(program, underTest(), parser(), fails, tries);
  }
}
