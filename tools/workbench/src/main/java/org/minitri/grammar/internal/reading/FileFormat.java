package org.minitri.grammar.internal.reading;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.generators.AntlrReader;
import org.minitri.grammar.internal.reading.generators.CupReader;
import org.minitri.grammar.internal.reading.generators.YaccReader;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * The files of parser generators. Each is known by a line that only it has, or failing that by its
 * extension. The pattern for the line is compiled only if the text holds a certain word.
 */
enum FileFormat {
  JAVACC("a JavaCC file", ".jj", "PARSER_BEGIN", "PARSER_BEGIN\\h*+\\("),
  COCO("a Coco/R file", ".atg", "PRODUCTIONS", "COMPILER\\h++\\w"),
  SABLECC(
      "a SableCC file", ".sablecc", "Productions", "Package\\s++[\\w.]++\\h*+;|Ignored Tokens\\b"),
  MENHIR(
      "an ocamlyacc or Menhir file",
      ".mly",
      "%%",
      "(?:%\\{\\s{0,99}+)?open\\h++\\p{Lu}|%start\\h*+<"),
  HAPPY("a Happy file", ".ly", "%tokentype", "%tokentype\\h*+\\{"),
  LEMON("a Lemon file", ".lemon", "%token_type", "%token_type\\b"),
  ANTLR_2("an ANTLR 2 grammar", ".antlr", "extends Parser;", "class\\h++\\w++\\h++extends Parser;"),
  TREE_SITTER(
      "a tree-sitter grammar",
      "grammar.js",
      "grammar(",
      "(?:module\\.exports\\h*+=|export default)\\h*+grammar\\("),
  PLY("a Python program", ".py", "def p_", "def p_\\w++\\("),
  LARK("a Lark grammar", ".lark", "%i", "%import\\h++common\\b|%ignore\\h++[A-Z/\"]"),
  GOLD("a GOLD grammar", ".gold", "\"Start Symbol\"", "\"Start Symbol\"\\h*+="),
  XTEXT("an Xtext grammar", ".xtext", "xtext", "grammar\\h++[\\w.]++\\h++with\\h"),
  BNFC(
      "a BNFC grammar", ".cf", ";", "\\p{Lu}\\w++\\h*+\\.\\h++\\p{Lu}\\w*+\\h*+::=.{0,999};\\h*+$"),
  PEG("a parsing expression grammar (PEG)", ".peg", "<-", "\\w++\\h*+<-[^/|]{0,999}+/"),
  PEST(
      "a parsing expression grammar (PEG) for pest",
      ".pest",
      " ~ ",
      "\\w++\\h*+=\\h*+[_@$]?\\{[^{}]{0,999}?[^\"'] ~ "),
  YACC("", ".y", "%%", "%%\\h*+(?:$|/[*/])"),
  JFLEX(
      "a JFlex scanner", ".flex", "%%", "%(?:cup|unicode|standalone|byaccj|class\\h++\\w++)\\h*+$"),
  LEX(
      "a lex scanner",
      ".l",
      "%%",
      "%option\\h|\\[[^]\\s]{1,40}+][+*]?\\h++[{;]|\"[^\"\\s]{1,20}+\"\\h++\\{?\\h*+return\\b"),
  CUP("", ".cup", "terminal", "non\\h?terminal\\h[\\w\\s,.<>\\[\\]?]{1,9999}+(?:;|/[/*])"),
  ANTLR("", ".g4", "grammar", "(?:(?:parser|lexer)\\h++)?grammar\\h++\\w++\\s{0,9}+;");

  /** A format, and the place that shows it. */
  record Sign(FileFormat format, Span span) {}

  /** What to call a format that is not read. It is empty for the others. */
  private final String refusedAs;

  private final String extension;
  private final String word;
  private final String lineStart;

  FileFormat(String refusedAs, String extension, String word, String lineStart) {
    this.refusedAs = refusedAs;
    this.extension = extension;
    this.word = word;
    this.lineStart = lineStart;
  }

  static Optional<Sign> of(Source source) {
    for (FileFormat format : values()) {
      Optional<Sign> sign = format.findIn(source.text());
      if (sign.isPresent()) {
        return sign;
      }
    }
    for (FileFormat format : values()) {
      if (format.isRefused() && source.name().toLowerCase(Locale.ROOT).endsWith(format.extension)) {
        return Optional.of(new Sign(format, new Span(0, 0)));
      }
    }
    return Optional.empty();
  }

  private Optional<Sign> findIn(String text) {
    if (!text.contains(word)
        || (this == BNFC && !text.contains("::="))
        || (this == PEG && text.contains(" | "))) {
      return Optional.empty();
    }
    Matcher line = Pattern.compile("(?m)^\\h*+(" + lineStart + ")").matcher(text);
    return line.find() && (this != YACC || YaccReader.isRuleAt(text, line.start(1) + 2))
        ? Optional.of(new Sign(this, new Span(line.start(1), line.end(1))))
        : Optional.empty();
  }

  boolean isRefused() {
    return !refusedAs.isEmpty();
  }

  /** Returns the grammar, or else logs an error that names the format. */
  Optional<WrittenGrammar> read(Source source, Span sign, ReadingLog log) {
    if (isRefused()) {
      log.error(
          "unsupported-format",
          "this is " + refusedAs + ", which minitri does not read",
          sign,
          "it reads BNF, EBNF, Markdown, yacc, Bison, CUP and ANTLR 4; copy the rules into one of those");
      return Optional.empty();
    }
    return Optional.of(
        this == YACC
            ? YaccReader.read(source, log)
            : this == CUP ? CupReader.read(source, log) : AntlrReader.read(source, log));
  }
}
