package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.LoadedLanguageUnderTest;
import org.minitri.differential.internal.generation.ReferenceRecognizer;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Source;

/**
 * The fuzzer's cases in loaded languages: each third is valid, they use every production, and the
 * driver makes of them what the grammar says.
 */
class LoadedLanguageCasesTest {
  static List<Path> shippedLanguages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../grammar/languages"))) {
      return files.filter(file -> file.toString().endsWith(".ebnf")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shippedLanguages")
  void inAShippedLanguage(Path file) throws Exception {
    check(LoadedLanguage.load(file), 600);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S ::= ε @Nothing",
        "S ::= \"(\" S \")\" S | ε",
        "%comment \"--\"\n%comment \"{-\" \"-}\" nested\nS ::= (\"-\" | \"{\" S \"}\" | \"->\" | \">\")*",
        "%comment \"'\" \"'\"\n%token N = /[0-9]+([.][0-9]+)?/\nS ::= (N | \".\" | \"..\" | \"...\")* @S",
        "%ignore-case\n%comment \"rem\"\n%token W = /[a-zß]+/\nS ::= (\"maß\" W | \"λ\" | \"😀\")+ @S",
        "%token Rest = /:[^\\r\\n]*/\n%token Text = /<[^>]*>/\nS ::= (Rest @A | Text @B | \"x\")+ @S"
      })
  void inAnOddLanguage(String file) throws Exception {
    check(LoadedLanguage.load(Source.of("odd.ebnf", file)), 150);
  }

  private static void check(LoadedLanguage loaded, int count) {
    LanguageUnderTest language = new LoadedLanguageUnderTest(loaded.definition());
    FuzzCases cases = new FuzzCases(language, 1);
    Coverage coverage = new Coverage(language);
    for (int i = 0; i < count; i++) {
      String text = cases.next();
      TokenSequence tokens = language.scan(text);
      SyntaxResult result = loaded.parse(tokens.source());
      boolean valid = coverage.add(tokens.source());
      assertThat(valid || i % 3 != 0).as("generated, and so valid: %s", text).isTrue();
      assertThat(result.hasErrors()).as("%s", text).isEqualTo(!valid);
      assertThat(SpanCheck.of(tokens.source(), result.tree())).as("%s", text).isEmpty();
      if (!valid && tokens.diagnostics().isEmpty()) {
        assertThat(result.errors().get(0).span().start())
            .as("%s", text)
            .isEqualTo(tokens.start(new ReferenceRecognizer(language).tokensTaken(tokens)));
      }
    }
    assertThat(coverage.missedProductions()).isEmpty();
  }
}
