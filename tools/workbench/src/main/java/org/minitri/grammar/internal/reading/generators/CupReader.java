package org.minitri.grammar.internal.reading.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Source;

/** Reads a CUP file: its terminals, precedence and rules, without the actions. */
public final class CupReader {
  private static final Pattern ARROW = Pattern.compile("::=");
  private static final Pattern LABEL = Pattern.compile(":(?!:=)\\s*+[\\p{L}_$][\\p{L}\\p{N}_$]*+");

  private final GeneratorLexer lexer;
  private final Declarations declarations = new Declarations();

  private CupReader(Source source, ReadingLog log) {
    lexer = new GeneratorLexer(source.text(), log);
  }

  public static WrittenGrammar read(Source source, ReadingLog log) {
    log.note("It is read as a CUP file, without its actions.");
    CupReader reader = new CupReader(source, log);
    while (reader.lexer.hasNext()) {
      reader.readStatement();
    }
    return reader.declarations.toGrammar(source, log);
  }

  private void readStatement() {
    Lexeme first = lexer.next();
    if (first.kind() == Kind.NAME && lexer.take(ARROW) != null) {
      declarations.startRule(first);
      readAlternatives();
    } else if (declarations.hasRules() && !first.isOperator(";")) {
      lexer.unexpected(first, "CUP");
    } else if (!first.isOperator(";")) {
      readDeclaration(first);
    }
  }

  /** A declaration ends with a semicolon, or with its code. */
  private void readDeclaration(Lexeme keyword) {
    List<Lexeme> words = new ArrayList<>();
    while (lexer.hasNext() && !lexer.sees(";") && !lexer.skipBetween("{:", ":}")) {
      words.add(lexer.next());
    }
    if (keyword.isName("terminal")) {
      declarations.declare("token", keyword, listed(words));
    } else if (keyword.isName("start")) {
      declarations.declare("start", keyword, listed(words));
    } else if (keyword.isName("precedence")
        && words.size() > 1
        && words.get(0).text().matches("left|right|nonassoc")) {
      declarations.declare(
          words.get(0).text(),
          keyword,
          words.stream().skip(1).filter(word -> word.kind() == Kind.NAME).toList());
    }
  }

  /** Returns the names before a comma or at the end, which leaves out a type that stands first. */
  private static List<Lexeme> listed(List<Lexeme> words) {
    return IntStream.range(0, words.size())
        .filter(
            i ->
                words.get(i).kind() == Kind.NAME
                    && (i + 1 == words.size() || words.get(i + 1).isOperator(",")))
        .mapToObj(words::get)
        .toList();
  }

  private void readAlternatives() {
    while (lexer.hasNext() && !lexer.sees(";")) {
      if (lexer.skipBetween("{:", ":}") || lexer.take(LABEL) != null) {
        continue;
      }
      Lexeme word = lexer.next();
      if (word.kind() == Kind.NAME || word.isOperator("|")) {
        declarations.add(word);
      } else {
        lexer.unexpected(word, "CUP");
      }
    }
  }
}
