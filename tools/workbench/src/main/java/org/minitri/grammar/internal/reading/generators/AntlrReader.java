package org.minitri.grammar.internal.reading.generators;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.RuleParser;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.rules.StartSymbol;
import org.minitri.grammar.internal.reading.tokens.CharacterSets;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Reads an ANTLR 4 grammar: its parser rules, and its lexer rules as token definitions. */
public final class AntlrReader {
  private static final Pattern BRACKETS = Pattern.compile("\\[(?:\\\\.|[^]\\r\\n]){0,999}+]");
  private static final Pattern OPTIONS = Pattern.compile("<[^<>\\r\\n]{0,99}+>");

  /** The name of an element or of an alternative, and ANTLR 3's marks for its trees. */
  private static final Pattern ANNOTATION =
      Pattern.compile("[\\p{L}_]\\w*+\\s*+\\+?=(?!>)|#\\s*+\\w++|[!^]");

  private static final Pattern QUESTION_MARK = Pattern.compile("\\?");

  private final GeneratorLexer lexer;
  private final ReadingLog log;
  private final CharacterSets sets = new CharacterSets();
  private final AntlrTokens tokens = new AntlrTokens(sets);
  private final List<RawRule> rules = new ArrayList<>();

  /** Where the alternatives start that are marked to associate to the right. */
  private final Set<Integer> rightAssociative = new HashSet<>();

  private AntlrReader(Source source, ReadingLog log) {
    this.log = log;
    lexer = new GeneratorLexer(source.text(), log);
  }

  public static WrittenGrammar read(Source source, ReadingLog log) {
    log.note("It is read as an ANTLR grammar, without its actions. Its lexer rules define tokens.");
    AntlrReader reader = new AntlrReader(source, log);
    while (reader.lexer.hasNext()) {
      reader.readStatement();
    }
    if (reader.rules.isEmpty() && !log.hasErrors()) {
      log.error(
          "no-rules",
          "this ANTLR grammar has no parser rules",
          new Span(0, 0),
          "give the parser grammar that goes with it");
    }
    List<Definition> definitions = RuleParser.parse(reader.withResolvedNames(), log.diagnostics());
    List<WrittenDirective> directives = new ArrayList<>(reader.tokens.directives(reader.rules));
    definitions.forEach(
        rule -> directives.addAll(AntlrPrecedence.of(rule, reader.rightAssociative)));
    return StartSymbol.choose(
        new WrittenGrammar(source, Notation.EBNF, definitions, directives), log);
  }

  /** A rule has a colon. Anything else ends with a semicolon, or with its code. */
  private void readStatement() {
    Lexeme head = lexer.next();
    head = head.isName("fragment") && lexer.hasNext() ? lexer.next() : head;
    boolean isRule =
        head.kind() == Kind.NAME && !head.text().matches("options|tokens|channels|catch|finally");
    if (head.isName("import")) {
      log.doubt(
          "not-imported",
          "the imported grammar is not read",
          head.span(),
          "copy its rules into this file");
    }
    while (!head.isOperator(";") && lexer.hasNext()) {
      if (lexer.skipBraces()) {
        if (!isRule) {
          return;
        }
      } else if (lexer.take(BRACKETS) == null) {
        Lexeme word = lexer.next();
        if (word.isOperator(";")) {
          return;
        } else if (isRule && word.isOperator(":")) {
          readRule(head);
          return;
        }
      }
    }
  }

  private void readRule(Lexeme head) {
    boolean forLexer = Character.isUpperCase(head.text().charAt(0));
    List<Lexeme> words = new ArrayList<>();
    boolean skipped = false;
    boolean toTheRight = false;
    while (lexer.hasNext() && !lexer.sees(";")) {
      Matcher match;
      if (lexer.skipBraces()) {
        if (lexer.cursor.skip(QUESTION_MARK) && !forLexer) {
          log.note("Its semantic predicates are taken to hold.");
        }
      } else if ((match = lexer.take(BRACKETS)) != null) {
        if (forLexer) {
          words.add(
              sets.add(match.group(), AntlrTokens.ofClass(match.group()), TextCursor.span(match)));
        }
      } else if ((match = lexer.take(OPTIONS)) != null) {
        toTheRight = match.group().contains("right");
      } else if (lexer.sees("->")) {
        skipped |= skipCommands();
      } else if (lexer.take(ANNOTATION) == null) {
        if (toTheRight) {
          rightAssociative.add(lexer.cursor.position());
        }
        toTheRight = false;
        words.add(lexer.next());
      }
    }
    RawRule rule = new RawRule(head, false, words);
    if (forLexer) {
      tokens.add(rule, skipped);
    } else {
      rules.add(rule.with(withoutLexerNotation(words)));
    }
  }

  /** Skips to the end of the alternative, and says whether the parser never sees the token. */
  private boolean skipCommands() {
    boolean hidden = false;
    while (lexer.hasNext() && !lexer.sees(";") && !lexer.sees("|")) {
      Lexeme word = lexer.next();
      hidden |= word.isName("skip") || word.isName("channel");
    }
    return hidden;
  }

  /** Drops the {@code ?} of a loop that is not greedy. A wildcard becomes a terminal. */
  private List<Lexeme> withoutLexerNotation(List<Lexeme> words) {
    List<Lexeme> kept = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Lexeme word = words.get(i);
      if (word.isOperator(".") || word.isOperator("~")) {
        log.doubt(
            "wildcard",
            word.text() + " is read as one terminal, though it stands for many",
            word.span(),
            "list the tokens that it stands for");
        kept.add(word.as(Kind.NAME));
      } else if (!AntlrTokens.endsLazyLoop(words, i)) {
        kept.add(word);
      }
    }
    return kept;
  }

  /** Gives a token one name, and leaves out an EOF that the end marker implies. */
  private List<RawRule> withResolvedNames() {
    Set<String> heads = rules.stream().map(rule -> rule.head().text()).collect(toSet());
    Set<String> used =
        rules.stream()
            .flatMap(rule -> rule.words().stream())
            .filter(word -> word.kind() == Kind.NAME)
            .map(Lexeme::text)
            .collect(toSet());
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      for (int i = 0; i < words.size(); i++) {
        Lexeme word = words.get(i);
        boolean last = i + 1 == words.size() || words.get(i + 1).isOperator("|");
        if (word.isName("EOF") && last && !used.contains(rule.head().text())) {
          words.set(i, new Lexeme(Kind.QUOTED, "", word.span()));
        } else if (word.kind() == Kind.QUOTED) {
          words.set(
              i,
              tokens
                  .nameOf(word.text())
                  .filter(used::contains)
                  .map(name -> new Lexeme(Kind.NAME, name, word.span()))
                  .orElse(word));
        } else if (word.kind() == Kind.NAME
            && Character.isLowerCase(word.text().charAt(0))
            && heads.add(word.text())) {
          log.doubt(
              "undefined-nonterminal",
              word.text() + " has no rule, so it is read as a terminal",
              word.span(),
              "give it a rule");
        }
      }
    }
    return rules;
  }
}
