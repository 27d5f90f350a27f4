package org.minitri.grammar.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Grammars;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.report.AnalysisReport;
import org.minitri.source.Source;

/** The small files that release 1.0.0 misread or refused, and what their verdicts say. */
class KnownFaultsTest {
  private static Reading read(String name) throws IOException {
    return new Reading(
        GrammarReader.read(
            Source.read(
                Grammars.ROOT.resolve("tools/workbench/src/test/resources/faults").resolve(name))));
  }

  private static String verdict(Reading reading) throws IOException {
    StringWriter out = new StringWriter();
    new AnalysisReport(
            Analysis.of(reading.grammar()), new AnalysisReport.Options(3, false, false, 100_000))
        .write(AnalysisReport.Format.TEXT, out);
    return out.toString().substring(out.toString().indexOf("Verdict")).replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          dot-splits-rule.bnf ~~ E -> id | E "." size | num                       ~~ The grammar is not LL(1)
          action-marks.bnf    ~~ S -> id "=" E ";"¶E -> num                       ~~ are actions
          double-dollar.bnf   ~~ Prog -> List "$"¶List -> item List | ε           ~~ The grammar is LL(1)
          epsilon-word.bnf    ~~ S -> x S T | y¶T -> ε                            ~~ _EPSILON_ is read as ε
          commas.txt          ~~ S -> x P y¶P -> z P | Q¶Q -> w | ε               ~~ read as compact
          keyword-is-head.bnf ~~ program -> program id ";" body "."¶body -> begin end ~~ write "program" for the keyword
          char-class.ebnf     ~~ sum -> num ("+" num)*                            ~~ The grammar is LL(1)
          range.ebnf          ~~ num -> digit digit*                              ~~ The grammar is LL(1)
          ebnf.txt            ~~ block -> begin stmt* end¶stmt -> print "-"? num ";" ~~ read as EBNF
          unspaced.txt        ~~ S -> P x | Q y¶P -> z¶Q -> z                     ~~ not LL(1). Least k for LL(k): 2
          heavy-arrow.txt     ~~ S -> x S | y                                     ~~ The grammar is LL(1)
          latex.txt           ~~ S -> x S | y                                     ~~ LaTeX
          fenced.md           ~~ E -> num "+" E | num                             ~~ line 2
          sum.y               ~~ e -> e "+" e | NUM                               ~~ yacc
          sum.g4              ~~ sum -> NUM ("+" NUM)*                            ~~ ANTLR
          """)
  void isReadAsMeant(String file, String rules, String verdict) throws IOException {
    assertThat(read(file).rules()).isEqualTo(rules);
    assertThat(verdict(read(file))).contains(verdict);
  }

  @Test
  void twoDollarsAreTheEndMarker() throws IOException {
    Grammar grammar = read("double-dollar.bnf").grammar();
    assertThat(grammar.productions().get(0).body()).endsWith(grammar.endMarker());
  }

  @Test
  void aPegIsRefusedByName() throws IOException {
    assertThat(read("peg.txt").result().diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("PEG"));
  }

  @Test
  void anAssignmentArrowInARuleIsNoSignOfAPeg() {
    assertThat(Reading.of("a.txt", "top -> x | c\nx <- a / b\n").result().diagnostics())
        .noneMatch(diagnostic -> diagnostic.message().contains("PEG"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      value = {
        "S -> a S | e ~~ write eps",
        "S -> a¶T -> b U¶U -> c ~~ 2 of the 3 rules cannot be reached"
      })
  void aVerdictOnADoubtfulReadingSaysSo(String text, String doubt) throws IOException {
    assertThat(verdict(Reading.of("a.bnf", text)))
        .contains("Uncertain", doubt)
        .doesNotContain("The grammar is LL(1)");
  }

  @Test
  void aLanguageFileIsReadWithWhatItInherits() throws IOException {
    Reading loops =
        Reading.of(
            "loops.ebnf", "%extends triangle¶single-Command |= Identifier \"++\" @Increment");
    assertThat(loops.codes()).isEmpty();
    assertThat(loops.grammar().start().name()).isEqualTo("Program");
    assertThat(verdict(loops)).contains("not LL(1)", "As a language file it has no conflict");
    assertThat(
            verdict(
                Reading.of(
                    "a.ebnf",
                    "%extends mini¶single-Command |= \"if\" Expression \"then\" single-Command @If")))
        .contains("not LL(1)")
        .doesNotContain("no conflict");
  }
}
