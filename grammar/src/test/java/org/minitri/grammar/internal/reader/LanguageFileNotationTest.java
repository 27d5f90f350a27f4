package org.minitri.grammar.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class LanguageFileNotationTest {
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private WrittenGrammar read(String text) {
    WrittenGrammar written =
        NotationReader.readEbnf(Source.of("test", text), diagnostics).orElseThrow();
    assertThat(diagnostics).isEmpty();
    return written;
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"[^\"\\r\\n]*\"", "#[0-9]+ x", "a\\/\\/b", "[/*']+", "\\[|\\\\", "(*"})
  void aPatternIsOneRawWord(String pattern) {
    WrittenGrammar written = read("%token T = /" + pattern + "/ \"a thing\" // why\nS ::= T");
    List<Lexeme> words = written.directives("token").get(0).words();
    assertThat(words).extracting(Lexeme::text).containsExactly("T", "=", pattern, "a thing");
    assertThat(written.source().text(words.get(2).span())).isEqualTo("/" + pattern + "/");
  }

  @Test
  void aPatternMustEndOnItsLine() {
    assertThat(NotationReader.readEbnf(Source.of("test", "%token T=/[a/\nS ::= T"), diagnostics))
        .isEmpty();
    assertThat(diagnostics).extracting(Diagnostic::code).containsExactly("unclosed-pattern");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          S ::= a ; b                 ~~ unexpected-symbol ~~ ;
          S ::= a ;¶  | b             ~~ unexpected-symbol ~~ ;
          S ::= + a                   ~~ unexpected-symbol ~~ +
          S ::= "a                    ~~ unclosed-quote    ~~ "
          S ::= ( a¶T ::= b           ~~ unclosed-bracket  ~~ (
          S "a"¶  | "b"¶T ::= b       ~~ expected-rule     ~~ S
          """)
  void aMistakeGetsOneErrorAtItsPlace(String text, String code, String place) {
    Source source = Source.of("test", text.replace('¶', '\n'));
    assertThat(NotationReader.readEbnf(source, diagnostics)).isEmpty();
    assertThat(diagnostics).extracting(Diagnostic::code).containsExactly(code);
    assertThat(source.text(diagnostics.get(0).span())).isEqualTo(place);
  }

  @Test
  void aRuleMayAddToAnInheritedOne() {
    assertThat(read("%extends mini\nA |= b\n   | c\nB ::= d\nC|=e").definitions())
        .extracting(Definition::adds)
        .containsExactly(true, false, true);
  }

  @Test
  void aFileMayHaveOnlyDirectives() {
    WrittenGrammar written =
        read(
            "%extends \"../a b.ebnf\"\n%comment \"(*\" \"*)\" nested\n%comment \"//\"\n%ignore-case\n%extension \".x\"\n%sequence A B");
    assertThat(written.directives())
        .extracting(line -> line.toDirective().args().toString())
        .containsExactly("[../a b.ebnf]", "[(*, *), nested]", "[//]", "[]", "[.x]", "[A, B]");
  }
}
