package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minitri.differential.internal.generation.BuiltInLanguage;
import org.minitri.differential.internal.generation.ReferenceRecognizer;
import org.minitri.grammar.internal.table.Row;
import org.minitri.parser.ParseResult;
import org.minitri.parser.generated.internal.TableLanguage;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Holds the first error to the grammar itself, which neither parser reads at run time. */
class FirstErrorTest {
  private static boolean canContinue(Tokens tokens, int count, TokenKind next) {
    Span gap = new Span(tokens.start(count), tokens.start(count));
    Tokens.Editor prefix = tokens.edit().keep(0, count);
    if (next == TokenKind.END_OF_TEXT) {
      return new ReferenceRecognizer(tokens.language()).accepts(prefix.finish());
    }
    return new ReferenceRecognizer(tokens.language())
            .tokensTaken(prefix.add(next, "x", gap).finish())
        > count;
  }

  private static TokenSet named(String message, Language language) {
    String wanted = message.replaceFirst("^.*?expected ", "").replaceFirst(", but .*", "");
    TokenSet kinds = TokenSet.EMPTY;
    for (String word : wanted.split("(?<!^'| '), | or ", -1)) {
      for (TokenKind kind : TokenKind.values()) {
        kinds = kind.description().equals(word) ? kinds.with(kind) : kinds;
      }
      for (Row row : TableLanguage.of(language).table().rows()) {
        kinds =
            word.equals(row.nameInMessages())
                ? kinds.union(new TokenSet(row.first().toLongArray()[0]))
                : kinds;
      }
    }
    return kinds;
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void standsAtTheFirstImpossibleTokenAndListsExactlyWhatCouldStandThere(Language language) {
    FuzzCases cases = new FuzzCases(BuiltInLanguage.of(language), 3);
    int checked = 0;
    while (checked < 1000) {
      Tokens tokens = Scanner.scan(Source.of("", cases.next()), language);
      ParseResult result = new HandwrittenParser().parse(tokens);
      if (result.hasErrors() && tokens.diagnostics().isEmpty()) {
        int taken = new ReferenceRecognizer(language).tokensTaken(tokens);
        Diagnostic first = result.errors().get(0);
        assertThat(first.span()).isEqualTo(tokens.span(taken));
        assertThat(named(first.message(), language))
            .as(first.render(tokens.source()))
            .containsExactlyElementsOf(
                Stream.of(TokenKind.values())
                    .filter(kind -> canContinue(tokens, taken, kind))
                    .toList());
        checked++;
      }
    }
  }
}
