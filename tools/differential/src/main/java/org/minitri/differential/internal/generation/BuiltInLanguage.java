package org.minitri.differential.internal.generation;

import static org.minitri.differential.internal.generation.RandomChoice.pick;

import java.util.List;
import java.util.SplittableRandom;
import org.minitri.ast.ActualParameter;
import org.minitri.ast.Command;
import org.minitri.ast.Declaration;
import org.minitri.ast.Expression;
import org.minitri.ast.FormalParameter;
import org.minitri.ast.SyntaxNode;
import org.minitri.ast.TypeDenoter;
import org.minitri.ast.Vname;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.inheritance.BaseFiles;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;

/**
 * What Mini-Triangle and Triangle tell the fuzzer. A seed's programs, and so the scores of stored
 * labs, depend on these lists and on the order in which random numbers are drawn.
 */
public final class BuiltInLanguage implements LanguageUnderTest {
  /** Some are nearly keywords, to test the scanner of a parser that has its own. */
  private static final List<String> NAMES =
      List.of(
          "a", "b", "n", "x", "y2", "Integer", "putint", "iff", "End", "do1", "aRatherLongName");

  private static final List<String> NUMBERS = List.of("0", "1", "2", "42", "007", "32767");
  private static final String CHARACTERS = "aZ0 !'\"\\;+";
  private static final List<String> GAPS =
      List.of(
          " ", " ", " ", "", "", "", "\n", "\n  ", "\t", "  ", "\r\n", " ! if 'a' := (\n", "!\n");
  private static final String BRACKETS = "()[]{},;";
  private static final List<TokenKind> KINDS = List.of(TokenKind.values());

  private static final BuiltInLanguage MINI_TRIANGLE = new BuiltInLanguage(Language.MINI_TRIANGLE);
  private static final BuiltInLanguage TRIANGLE = new BuiltInLanguage(Language.TRIANGLE);

  private final Language language;
  private final LanguageGrammar grammar;

  public static BuiltInLanguage of(Language language) {
    return language == Language.TRIANGLE ? TRIANGLE : MINI_TRIANGLE;
  }

  private BuiltInLanguage(Language language) {
    this.language = language;
    Grammar rules = GrammarReader.read(BaseFiles.of(language)).grammar().orElseThrow();
    this.grammar = new LanguageGrammar(Analysis.of(rules), language.vocabulary());
  }

  @Override
  public LanguageGrammar grammar() {
    return grammar;
  }

  @Override
  public String extension() {
    return language.extension();
  }

  @Override
  public String spell(int terminal, SplittableRandom random) {
    return switch (KINDS.get(terminal)) {
      case IDENTIFIER -> pick(NAMES, random);
      case INTEGER_LITERAL -> pick(NUMBERS, random);
      case CHARACTER_LITERAL -> "'" + characterOf(CHARACTERS, random) + "'";
      case OPERATOR -> operator(random);
      default -> KINDS.get(terminal).symbol();
    };
  }

  private String operator(SplittableRandom random) {
    String characters = language.operatorCharacters();
    boolean twoCharacters = language == Language.TRIANGLE && random.nextInt(4) == 0;
    return characterOf(characters, random) + (twoCharacters ? characterOf(characters, random) : "");
  }

  @Override
  public String gap(SplittableRandom random) {
    return pick(GAPS, random);
  }

  @Override
  public boolean mightJoin(String before, String gap, String word) {
    if (!gap.isEmpty() || before.isEmpty() || word.isEmpty()) {
      return false;
    }
    char last = before.charAt(before.length() - 1);
    char first = word.charAt(0);
    return !Character.isWhitespace(last)
        && BRACKETS.indexOf(last) < 0
        && BRACKETS.indexOf(first) < 0
        && Character.isLetterOrDigit(last) == Character.isLetterOrDigit(first);
  }

  @Override
  public boolean getsDirectedCases() {
    return false; // That would change the programs that a seed stands for.
  }

  @Override
  public String simplerThan(int terminal) {
    return KINDS.get(terminal) == TokenKind.IDENTIFIER ? "x" : "1";
  }

  @Override
  public String plainName() {
    return "x";
  }

  @Override
  public String smallPhraseLike(SyntaxNode node) {
    if (node instanceof Command) {
      return "x := 1";
    }
    return node instanceof Declaration ? "var x : T" : "x";
  }

  @Override
  public String programAround(SyntaxNode node, String text) {
    if (node instanceof Declaration) {
      return "let " + text + " in x := 1";
    } else if (node instanceof TypeDenoter) {
      return "let var x : " + text + " in x := 1";
    } else if (node instanceof FormalParameter) {
      return "let proc p(" + text + ") ~ in";
    } else if (node instanceof Expression || node instanceof Vname) {
      return "x := " + text;
    }
    return node instanceof ActualParameter ? "p(" + text + ")" : text;
  }

  private static String characterOf(String characters, SplittableRandom random) {
    return String.valueOf(characters.charAt(random.nextInt(characters.length())));
  }
}
