package org.minitri.repair;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.differential.internal.generation.Mutator;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.repair.internal.fix.UnifiedDiff;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class FixTest {
  private static Fix fix(String text) {
    return Fix.of(Source.of("a.mt", text), Language.MINI_TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void keepsCommentsLayoutAndLineEnds(String end) {
    Fix fix =
        fix("let\n\tvar x: T ! the x\nbegin\n\tx  =  1 ! one\n\tp(x)\nend".replace("\n", end));
    assertThat(fix.source().text())
        .isEqualTo(
            "let\n\tvar x: T ! the x\nin\nbegin\n\tx  :=  1; ! one\n\tp(x)\nend"
                .replace("\n", end));
    assertThat(fix.remaining()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x :=",
        "let var : T in p(1)",
        "x := 1 + 2 3 4 5",
        "x := 3.14",
        "let var n: T := 0 in p(n)",
        "if a then p(1)",
        "p(a + )",
        "x - 1",
        "x * 2",
        "x + 1 := y",
        "x := y := 0",
        "begin do x := x + 1 while x < 10; y := 1 end",
        "begin\n  if x > 0 then\n    p(x)\n  p(0)\nend",
        "begin\n  p(1);\n  now we are all but done\nend"
      })
  void leavesToAPersonWhatWouldInventOrDropSomething(String text) {
    assertThat(fix(text).withGuesses().source().text()).isEqualTo(text);
    assertThat(fix(text).remaining()).anyMatch(Diagnostic::isError);
  }

  @ParameterizedTest
  @CsvSource({"putint n + 1, putint(n + 1)", "x := (1 + 2, x := (1 + 2)", "x : = 1, x := 1"})
  void spacesItsEditsAsAPersonWould(String text, String fixed) {
    assertThat(fix(text).source().text()).isEqualTo(fixed);
  }

  static Stream<Arguments> meanings() {
    return Stream.of(
        Arguments.of("a.mt", "x <- 1", "x := 1"),
        Arguments.of("a.mt", "x == 1", "x := 1"),
        Arguments.of("a.mt", "begin x ;= 1; y :- 2 end", "begin x := 1; y := 2 end"),
        Arguments.of("a.mt", "while (x < 10): p(x)", "while (x < 10) do p(x)"),
        Arguments.of(
            "a.mt",
            "begin\n  if a then\n    y := 1;\n  y := 2\n  p(y)\nend",
            "begin\n  if a then\n    y := 1;\n  y := 2;\n  p(y)\nend"),
        Arguments.of(
            "a.mt",
            "if a then\n  p(1);\n  p(2)\nelse\n  p(3)",
            "if a then\nbegin\n  p(1);\n  p(2)\nend\nelse\n  p(3)"),
        Arguments.of(
            "a.mt",
            "begin\n  put(\"Hi!\")\n  x := 1\nend",
            "begin\n  put(\"Hi!\");\n  x := 1\nend"),
        Arguments.of(
            "a.tri",
            "begin\n  if a then\n    p(x)\n  p(0)\nend",
            "begin\n  if a then\n    p(x)\n  else;\n  p(0)\nend"),
        Arguments.of("a.tri", "print x;\nx - 1", "print(x);\nx - 1"),
        Arguments.of(
            "a.tri",
            "let proc p(var a, b, c: T) ~ in",
            "let proc p(var a: T, var b: T, var c: T) ~ in"),
        Arguments.of("a.tri", "a(i + 1) := m[1, 2]", "a[i + 1] := m[1][2]"));
  }

  @ParameterizedTest
  @MethodSource("meanings")
  void evenAGuessKeepsWhatTheWriterMeant(String name, String text, String fixed) {
    assertThat(Fix.of(Source.of(name, text), Language.ofFile(name)).withGuesses().source().text())
        .isEqualTo(fixed);
  }

  @Test
  void theDiffIsUnifiedAndEmptyForAValidProgram() {
    assertThat(fix("x := 1").diff()).isEmpty();
    assertThat(fix("! one\nx = 1\n").diff())
        .isEqualTo("--- a.mt\n+++ a.mt\n@@ -1,2 +1,2 @@\n ! one\n-x = 1\n+x := 1\n");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void neverLosesANumberNorAddsANameOnBrokenPrograms(Language language) {
    SplittableRandom random = new SplittableRandom(4);
    ProgramGenerator generator = new ProgramGenerator(language, random);
    for (int i = 0; i < 600; i++) {
      List<String> words =
          new Mutator(language, random).mutate(generator.next(15), generator.next(5));
      String text = String.join(" ", words);
      String fixed = Fix.of(Source.of("", text), language).withGuesses().source().text();
      // A number that is typed twice is the one value that a fix may drop.
      assertThat(wordsOf(fixed, "\\b\\d+\\b")).as(text).containsAll(wordsOf(text, "\\b\\d+\\b"));
      assertThat(wordsOf(fixed, "\\b[A-Za-z]\\w*"))
          .as(text)
          .allMatch(word -> text.contains(word) || TokenKind.ofSymbol(word).isPresent());
    }
  }

  @Test
  void theDiffOfALongFileHasJustItsChanges() throws Exception {
    List<String> before = IntStream.range(0, 3000).mapToObj(i -> "line " + i).toList();
    List<String> after = new ArrayList<>(before);
    for (int i = 2999; i > 0; i -= 7) {
      after.add(i, "new " + i);
    }
    List<String> diff =
        UnifiedDiff.of("a", String.join("\n", before) + "\n", String.join("\n", after) + "\n")
            .lines()
            .toList();
    assertThat(UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(before)).isEqualTo(after);
    assertThat(diff).noneMatch(line -> line.startsWith("-line"));
  }

  private static List<String> wordsOf(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }
}
