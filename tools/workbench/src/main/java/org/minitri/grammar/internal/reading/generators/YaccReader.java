package org.minitri.grammar.internal.reading.generators;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Reads a yacc or Bison file: its tokens, precedence and rules, without the actions. */
public final class YaccReader {
  private static final Pattern TYPE =
      Pattern.compile("<(?:[^<>\\r\\n]|<[^\\r\\n>]{0,99}+>){0,200}+>");
  private static final Pattern COLON = Pattern.compile("(?:\\[\\w++]\\s*+)?:");
  private static final Pattern SEMICOLON = Pattern.compile(";");
  private static final Pattern REST_OF_NAME = Pattern.compile("[-.][\\w.-]*+");

  /** What says nothing about the language: a symbol's name for actions, and marks for GLR. */
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "\\[[\\w.-]++]|%(?:dprec|expect(?:-rr)?)\\s++\\d++|%merge|%\\?|=(?=\\s*+\\{)");

  private static final Map<String, String> DIRECTIVES =
      Map.of(
          "%token",
          "token",
          "%term",
          "token",
          "%start",
          "start",
          "%left",
          "left",
          "%right",
          "right",
          "%nonassoc",
          "nonassoc",
          "%precedence",
          "nonassoc");

  private final GeneratorLexer lexer;
  private final Declarations declarations = new Declarations();

  /** For a string such as "<=", the token that it is another name for. */
  private final Map<String, String> aliases = new HashMap<>();

  private final Source source;

  private YaccReader(Source source, ReadingLog log) {
    this.source = source;
    lexer = new GeneratorLexer(source.text(), log);
  }

  /** Says whether a rule with a colon follows a {@code %%}, which is also a comment in BNF. */
  public static boolean isRuleAt(String text, int offset) {
    GeneratorLexer lexer = new GeneratorLexer(text, new ReadingLog(Source.of("", "")));
    lexer.cursor.moveTo(offset);
    return lexer.hasNext()
        && (lexer.sees("%")
            || (lexer.take(Pattern.compile("[\\w.-]++")) != null
                && !lexer.sees("::=")
                && lexer.take(COLON) != null));
  }

  public static WrittenGrammar read(Source source, ReadingLog log) {
    log.note("It is read as a yacc file, without its actions.");
    YaccReader reader = new YaccReader(source, log);
    reader.readDeclarations();
    reader.readRules();
    return reader.declarations.toGrammar(source, log);
  }

  private void readDeclarations() {
    while (lexer.hasNext()) {
      if (!skipCode() && !lexer.skipBetween("%lex", "/lex")) {
        Lexeme word = next();
        if (word.isOperator("%%")) {
          return;
        }
        readDeclaration(word);
      }
    }
  }

  private void readDeclaration(Lexeme keyword) {
    String directive = keyword.kind() == Kind.NAME ? DIRECTIVES.get(keyword.text()) : null;
    List<Lexeme> symbols = new ArrayList<>();
    while (lexer.hasNext() && !lexer.sees("%") && !lexer.sees(";")) {
      if (lexer.take(TYPE) != null || lexer.skipBraces()) {
        continue;
      }
      Lexeme word = next();
      if ("token".equals(directive) && isString(word) && !symbols.isEmpty()) {
        aliases.put(word.text(), symbols.get(symbols.size() - 1).text());
      } else if (word.kind() != Kind.OPERATOR) {
        symbols.add(resolved(word));
      }
    }
    if (directive != null) {
      declarations.declare(directive, keyword, symbols);
    }
  }

  /** The semicolon after a rule may be left out, so a rule starts at a name before a colon. */
  private void readRules() {
    while (lexer.hasNext() && !lexer.sees("%%")) {
      if (skipCode()
          || lexer.take(SEMICOLON) != null
          || lexer.take(ANNOTATION) != null
          || lexer.take(TYPE) != null) {
        continue;
      }
      Lexeme word = next();
      if (word.kind() == Kind.NAME && lexer.take(COLON) != null) {
        declarations.startRule(word);
      } else if (word.kind() == Kind.NAME && word.text().matches("%(?!prec$|empty$).*")) {
        readDeclaration(word);
      } else if (!declarations.hasRules()) {
        lexer.unexpected(word, "yacc");
      } else if (word.kind() != Kind.OPERATOR || word.isOperator("|")) {
        declarations.add(resolved(word));
      } else {
        lexer.unexpected(word, "yacc");
      }
    }
  }

  private boolean skipCode() {
    return lexer.skipBetween("%{", "%}") || lexer.skipBraces();
  }

  /** Bison's names may hold dots and dashes. */
  private Lexeme next() {
    Lexeme word = lexer.next();
    Matcher rest = word.kind() == Kind.NAME ? lexer.cursor.take(REST_OF_NAME) : null;
    return rest == null
        ? word
        : new Lexeme(
            Kind.NAME, word.text() + rest.group(), new Span(word.span().start(), rest.end()));
  }

  private boolean isString(Lexeme word) {
    return source.text().charAt(word.span().start()) == '"' && word.kind() == Kind.QUOTED;
  }

  private Lexeme resolved(Lexeme word) {
    String token = isString(word) ? aliases.get(word.text()) : null;
    return token == null ? word : new Lexeme(Kind.NAME, token, word.span());
  }
}
