package org.minitri.grammar.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.spelling.LookalikeSigns;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Reads BNF or EBNF as it stands, with no guess at what else may have been meant. */
public final class NotationReader {
  private static final String ARROW = "::=|-->|->|[→⟶⇒]|=>";

  /** An arrow that is a common terminal too starts no rule on an indented line. */
  private static final Pattern HEAD =
      Pattern.compile(
          "("
              + GrammarLexer.EBNF_NAME
              + ")(?:\\s*+(?:"
              + ARROW
              + "|(?<weak>:=|:|=))|\\h*+(?<adds>\\|=))");

  private final Notation notation;
  private final TextCursor cursor;
  private final GrammarLexer lexer;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<RawRule> rules = new ArrayList<>();
  private final List<WrittenDirective> directives = new ArrayList<>();

  /** The rule that takes the next lexemes. */
  private @Nullable RawRule open;

  private int openIndent;

  private NotationReader(String text, Notation notation) {
    this.notation = notation;
    cursor = new TextCursor(text);
    lexer = new GrammarLexer(cursor, diagnostics);
  }

  public static Optional<WrittenGrammar> readEbnf(Source source, List<Diagnostic> diagnostics) {
    return read(source, Notation.EBNF, diagnostics);
  }

  /** Returns the grammar as written, or else adds an error. */
  public static Optional<WrittenGrammar> read(
      Source source, Notation notation, List<Diagnostic> diagnostics) {
    NotationReader reader = new NotationReader(source.text(), notation);
    if (source.decodingError().isPresent()) {
      diagnostics.add(source.decodingError().get());
      return Optional.empty();
    }
    reader.splitIntoRules();
    List<Definition> definitions = RuleParser.parse(reader.rules, reader.diagnostics);
    diagnostics.addAll(reader.diagnostics);
    return reader.diagnostics.stream().anyMatch(Diagnostic::isError)
        ? Optional.empty()
        : Optional.of(new WrittenGrammar(source, notation, definitions, reader.directives));
  }

  public static boolean isArrow(String word) {
    return word.matches(ARROW + "|:=|:|=");
  }

  public static Diagnostic expectedRule(Span span) {
    return Diagnostic.error("expected-rule", "expected a rule: one name, then an arrow", span)
        .withHelp("a rule looks like S -> a S b | ε, and a comment starts with //");
  }

  private void splitIntoRules() {
    while (lexer.skipToLexeme(notation)) {
      if (!startDirective() && !startRule()) {
        add(lexer.next(notation));
      }
    }
  }

  private boolean startDirective() {
    Optional<WrittenDirective> directive =
        cursor.atLineStart() ? lexer.directive(HEAD) : Optional.empty();
    if (directive.isPresent()) {
      directives.add(directive.get());
      open = null;
    }
    return directive.isPresent();
  }

  private boolean startRule() {
    Matcher head = open == null || cursor.atLineStart() ? cursor.peek(HEAD) : null;
    if (head == null
        || (open != null && head.group("weak") != null && cursor.indent() > openIndent)) {
      return false;
    }
    Span span = new Span(head.start(1), head.end(1));
    Lexeme name = new Lexeme(Lexeme.Kind.NAME, LookalikeSigns.inName(head.group(1)), span);
    open = new RawRule(name, head.group("adds") != null, new ArrayList<>());
    rules.add(open);
    openIndent = cursor.indent();
    cursor.moveTo(head.end());
    return true;
  }

  private void add(Lexeme lexeme) {
    if (open == null) {
      diagnostics.add(expectedRule(lexeme.span()));
      open = new RawRule(lexeme, false, new ArrayList<>()); // It takes what follows, unreported.
    } else if ((lexeme.isOperator(";") || lexeme.isOperator(".")) && isAtEndOfRule()) {
      open = null;
    } else {
      open.words().add(lexeme);
    }
  }

  /** Elsewhere, a {@code ;} is a terminal that lacks its quotes. */
  private boolean isAtEndOfRule() {
    return !lexer.skipToLexeme(notation)
        || cursor.sees(HEAD)
        || (cursor.atLineStart() && cursor.current() != '|');
  }
}
