package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.ast.Dump;
import org.minitri.ast.SyntaxNode;
import org.minitri.ast.internal.TreeWalk;
import org.minitri.differential.internal.generation.BuiltInLanguage;
import org.minitri.differential.internal.generation.LoadedLanguageUnderTest;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * A built-in language's file, loaded, is that language: its automaton scans as the hand-written
 * scanner does, and its table parses as the hand-written parser does. The property {@code
 * fuzz.cases} sets the number of cases.
 */
class LoadedGrammarAgreesTest {
  private static final int CASES = Integer.getInteger("fuzz.cases", 2000);

  @ParameterizedTest
  @CsvSource({"MINI_TRIANGLE, mini-triangle.ebnf", "TRIANGLE, triangle.ebnf"})
  void inTokensDumpsSpansAndErrorPlaces(Language language, String file) throws Exception {
    LoadedLanguage loaded = LoadedLanguage.load(Path.of("../../grammar", file));
    TreeParser handwritten = TreeParser.of(new HandwrittenParser());
    // Half of the cases have the built-in spellings, and half those that the patterns give.
    List<FuzzCases> series =
        List.of(
            new FuzzCases(BuiltInLanguage.of(language), 1),
            new FuzzCases(new LoadedLanguageUnderTest(loaded.definition()), 1));
    for (int i = 0; i < CASES; i++) {
      Source source = Source.of("case", series.get(i % 2).next());
      TokenSequence byHand = Scanner.scan(source, language);
      TokenSequence byAutomaton = loaded.definition().vocabulary().scan(source);
      assertThat(tokens(byAutomaton)).as("%s", source.text()).isEqualTo(tokens(byHand));
      assertThat(Outcome.of(loaded.parse(byAutomaton)))
          .as("%s", source.text())
          .isEqualTo(Outcome.of(handwritten.parse(byHand)));
    }
  }

  private static List<String> tokens(TokenSequence tokens) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      lines.add(tokens.type(i).symbol() + " " + tokens.spelling(i) + " " + tokens.span(i));
    }
    return lines;
  }

  private record Outcome(String dump, List<Span> spans, List<Span> errorPlaces) {
    static Outcome of(SyntaxResult result) {
      List<Span> spans = new ArrayList<>();
      TreeWalk.walk(
          result.tree(),
          SyntaxNode::children,
          (node, depth) -> spans.add(node.span()),
          (node, depth) -> {});
      return new Outcome(
          Dump.text(result.tree()), spans, result.errors().stream().map(Diagnostic::span).toList());
    }
  }
}
