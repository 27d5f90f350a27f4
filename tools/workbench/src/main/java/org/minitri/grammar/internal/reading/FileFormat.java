package org.minitri.grammar.internal.reading;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.source.Span;

/** The files of parser generators, each known by a word and a pattern that only it has. */
enum FileFormat {
  JAVACC("a JavaCC file", "PARSER_BEGIN", "PARSER_BEGIN\\h*+\\("),
  COCO("a Coco/R file", "PRODUCTIONS", "COMPILER\\h++\\w"),
  SABLECC("a SableCC file", "Productions", "Package\\h++[\\w.]++\\h*+;|Ignored Tokens\\b"),
  MENHIR(
      "an ocamlyacc or Menhir file",
      "%%",
      "(?:%\\{\\s{0,99}+)?open\\h++\\p{Lu}\\w*+|%start\\h*+<|%type\\h*+<\\h*+\\p{Lu}\\w*+\\.\\p{Ll}"),
  HAPPY("a Happy file", "%tokentype", "%tokentype\\b"),
  LEMON("a Lemon file", "%token_type", "%token_type\\b"),
  JFLEX("a JFlex scanner", "%%", "%(?:cup|unicode|standalone|byaccj)\\h*+$"),
  FLEX(
      "a lex scanner",
      "%%",
      "%option\\h|\\[[^]\\s]{1,40}+][+*]?\\h++[{;]|\"[^\"\\s]{1,20}+\"\\h++\\{?\\h*+return\\b"),
  TREE_SITTER(
      "a tree-sitter grammar",
      "grammar(",
      "(?:module\\.exports\\h*+=|export default)\\h*+grammar\\("),
  PLY("a Python program for PLY", "def p_", "def p_\\w++\\("),
  LARK("a Lark grammar", "%i", "%import\\h++common\\b|%ignore\\h++[A-Z/\"]"),
  GOLD("a GOLD grammar", "\"Start Symbol\"", "\"Start Symbol\"\\h*+="),
  XTEXT("an Xtext grammar", "xtext", "grammar\\h++[\\w.]++\\h++with\\h"),
  BNFC("a BNFC grammar", "::=", "\\p{Lu}\\w++\\h*+\\.\\h++\\p{Lu}\\w*+\\h*+::=.*;\\h*+$"),
  PEG("a parsing expression grammar (PEG)", "<-", "\\w++\\h*+<-[^/|]{0,999}+/"),
  PEST(
      "a parsing expression grammar (PEG) for pest",
      " ~ ",
      "\\w++\\h*+=\\h*+[_@$]?\\{[^{}]{0,999}? ~ "),
  YACC("", "%%", "%%\\h*+(?:$|/[*/])"),
  CUP("", "terminal", "non\\h?terminal\\h[\\w\\s,.<>\\[\\]?]{1,9999}+(?:;|/[/*])"),
  ANTLR("", "grammar", "(?:(?:parser|lexer)\\h++)?grammar\\h++\\w++\\s{0,9}+;");

  /** What to call a format that is not read. It is empty for the others. */
  final String refusedAs;

  private final String word;
  private final String lineStart;

  FileFormat(String refusedAs, String word, String lineStart) {
    this.refusedAs = refusedAs;
    this.word = word;
    this.lineStart = lineStart;
  }

  /** Returns the place in a stretch that shows this format. The word spares most patterns. */
  Optional<Span> findIn(String text) {
    if (!text.contains(word) || (this == BNFC && !text.contains(";"))) {
      return Optional.empty();
    }
    Matcher sign = Pattern.compile("(?m)^\\h*+(" + lineStart + ")").matcher(text);
    return sign.find() ? Optional.of(new Span(sign.start(1), sign.end(1))) : Optional.empty();
  }
}
