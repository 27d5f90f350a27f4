package org.minitri.grammar.internal.reading.plain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.markup.MarkdownMarkup;
import org.minitri.grammar.internal.reading.tokens.CharacterSets;
import org.minitri.source.Span;

/**
 * Decides for each line whether it starts a rule, goes on with one, is a directive, or is prose.
 */
final class RuleSplitter {
  private static final Pattern NEXT_ALTERNATIVE = Pattern.compile("(?:" + RuleHeads.ARROW + ")");
  private static final Pattern WEAK_ARROW = Pattern.compile(":=?");

  private static final Pattern HEADING_END = Pattern.compile(":\\h*+\\R\\h*+\\R");
  private static final Pattern NAMED_START =
      Pattern.compile(
          "(?i)(?:axiom[ae]?|start(?:ing)?(?: symbol)?)\\h*+[=:]\\h*+(\\S++)\\h*+(?![^\\r\\n])");
  private static final Pattern MARK = Pattern.compile("([^\\s\\h|<]{1,3}+)\\h++(?=<)");

  private final String text;
  private final TextCursor cursor;
  private final RuleHeads heads;
  private final TypedLexer lexer;
  private final HeadlessLines lines;
  private final ReadingLog log;
  private final boolean quotesTerminals;

  final Comments comments;
  final Passages passages = new Passages();
  final List<WrittenDirective> directives = new ArrayList<>();

  /** The bars that are written as an arrow at the start of a line. */
  final Set<Lexeme> arrowsAsBars = new HashSet<>();

  /** The rule that takes the next lexemes. */
  private @Nullable OpenRule open;

  private @Nullable Pattern number;
  private @Nullable Lexeme namedStart;

  RuleSplitter(String text, Notation commentStyle, CharacterSets sets, ReadingLog log) {
    this.text = text;
    this.log = log;
    cursor = new TextCursor(text);
    heads = new RuleHeads(text);
    lexer = new TypedLexer(text, cursor, heads.names(), sets, log);
    comments = new Comments(text, cursor, heads.names(), commentStyle, log);
    quotesTerminals = text.contains("\"") || text.contains(" '");
    lines = new HeadlessLines(text, cursor, heads, quotesTerminals, log);
    while (cursor.skipBlanks()) {
      boolean first = cursor.atLineStart();
      if (comments.skip()) {
        passages.commentIf(first);
        lines.commentIf(first);
        continue;
      }
      if (!(first ? startLine() : startRuleInLine())) {
        requireNonNull(open).add(lexer.next());
      }
      lines.wordTaken();
    }
    close();
  }

  String mainArrow() {
    return heads.mainArrow();
  }

  /** Returns the start symbol that a line of prose names, as {@code Axiom = S} does. */
  Optional<Lexeme> namedStart() {
    return Optional.ofNullable(namedStart);
  }

  /** Takes what only the start of a line can hold. If there is nothing such, a rule goes on. */
  private boolean startLine() {
    if (cursor.current() == '%'
        && !(open != null && cursor.indent() > open.indent && cursor.seesWord("%prec"))
        && startDirective()) {
      return true;
    }
    if (text.startsWith(MarkdownMarkup.BREAK, cursor.position())) {
      close();
      passages.fence();
      cursor.skipLine();
      return true;
    }
    Matcher head = cursor.peek(RuleHeads.HEAD);
    if (head != null && startsRule(head)) {
      begin(head);
      return true;
    }
    if (startMarkedRule()) {
      return true;
    }
    if (open != null && !lines.startsParagraph() && startAlternative(open)) {
      return true;
    }
    if (open != null && lines.goesOn(open)) {
      return false;
    }
    boolean hasWords = cursor.restOfLine().codePoints().anyMatch(Character::isLetterOrDigit);
    Matcher start = cursor.peek(NAMED_START);
    if (start != null) {
      namedStart = new Lexeme(Kind.NAME, start.group(1), new Span(start.start(1), start.end(1)));
    }
    Span prose = lines.skipProse(hasWords ? open : null);
    close();
    passages.prose(prose, hasWords);
    return true;
  }

  private boolean startDirective() {
    Optional<WrittenDirective> directive =
        new GrammarLexer(cursor, log.diagnostics()).directive(RuleHeads.HEAD);
    if (directive.isPresent()) {
      close();
      directives.add(directive.get());
    }
    return directive.isPresent();
  }

  private boolean startsRule(Matcher head) {
    String gap = head.group("gap");
    boolean arrowBelow = gap.contains("\n") || gap.contains("\r");
    boolean oneWord = RuleHeads.isOneWord(head.group("name"));
    if (open != null && cursor.indent() > open.indent && head.group("number") == null) {
      boolean likeOthers = heads.hasMainArrow(head) && !open.isUnfinished();
      if ((arrowBelow && !open.endsInSeparator())
          || ((RuleHeads.isWeak(head) || !oneWord) && !likeOthers)) {
        return false;
      }
    }
    if (arrowBelow && (text.startsWith("==", head.start("arrow")) && RuleHeads.isWeak(head))) {
      return false; // An underlined title.
    }
    if (!heads.hasMainArrow(head)
        && HEADING_END.matcher(text).region(head.end("name"), text.length()).lookingAt()) {
      return false;
    }
    if (passages.isEmpty()
        && open == null
        && !heads.hasMainArrow(head)
        && head.group("arrow").equals("=")
        && head.group("name").length() == 1) {
      return false; // One of the sets N, T and P that define a grammar in the books.
    }
    boolean likeTheOneAbove =
        open != null
            && open.hasWeakArrow
            && !open.hasMainArrow
            && !heads.hasMainArrow(head)
            && !lines.isAfterBlankLine();
    return (oneWord && (likeTheOneAbove || !RuleHeads.isWeak(head)))
        || heads.isRule(
            head, new TextCursor(text, new Span(head.end(), text.length())).restOfLine());
  }

  /** A letter or a sign may flag a rule, as in {@code ! <list> ::= ...}. */
  private boolean startMarkedRule() {
    Matcher mark = cursor.peek(MARK);
    if (mark == null || (open != null && (cursor.indent() > open.indent || open.isUnfinished()))) {
      return false;
    }
    Matcher head = RuleHeads.HEAD.matcher(text).region(mark.end(), text.length());
    if (!head.lookingAt() || RuleHeads.isWeak(head) || !heads.hasMainArrow(head)) {
      return false;
    }
    log.doubt(
        "marked-head",
        mark.group(1) + " is read as a mark before the rule, and left out",
        new Span(mark.start(1), mark.end(1)),
        "a rule has one name before its arrow");
    begin(head);
    return true;
  }

  /** A further alternative may have a number of its own, and an arrow for its bar. */
  private boolean startAlternative(OpenRule rule) {
    boolean numbered = number != null && cursor.skip(number);
    Matcher arrow = cursor.take(NEXT_ALTERNATIVE);
    if (arrow == null
        && rule.hasWeakArrow
        && !rule.isUnfinished()
        && !quotesTerminals
        && text.startsWith(heads.mainArrow() + " ", cursor.position())) {
      arrow = cursor.take(WEAK_ARROW);
    }
    if (arrow != null) {
      Lexeme bar = new Lexeme(Kind.OPERATOR, "|", TextCursor.span(arrow));
      arrowsAsBars.add(bar);
      rule.add(bar);
    }
    if (numbered
        && arrow == null
        && !rule.isUnfinished()
        && !cursor.restOfLine().strip().startsWith("|")) {
      lines.doubtJoined(rule);
    }
    return numbered || arrow != null;
  }

  /** Several rules may share a line, with a {@code ;}, {@code .} or {@code ,} between them. */
  private boolean startRuleInLine() {
    Matcher head = open != null && open.endsInSeparator() ? cursor.peek(RuleHeads.HEAD) : null;
    if (open == null
        || head == null
        || !heads.hasMainArrow(head)
        || !head.group("gap").matches("\\h*")
        || !RuleHeads.isOneWord(head.group("name"))) {
      return false;
    }
    // In "decls : decl ; id : type" the second colon is a terminal.
    if (RuleHeads.isWeak(head)
        && (open.endsIn(",") || !(quotesTerminals || heads.mainArrow().equals("=")))) {
      return false;
    }
    open.removeLast();
    begin(head);
    return true;
  }

  private void begin(Matcher head) {
    int indent = cursor.atLineStart() || open == null ? cursor.indent() : open.indent;
    close();
    if (head.group("number") != null && number == null) {
      number =
          Pattern.compile(
              "(?:"
                  + RuleHeads.NUMBER
                  + ")\\h*+(?=\\||"
                  + RuleHeads.ARROW
                  + ")|\\[\\d++]|\\d++[.)](?=\\h)");
    }
    Span span = new Span(head.start("name"), head.end("name"));
    open =
        new OpenRule(
            new Lexeme(Kind.NAME, RuleHeads.name(head), span),
            indent,
            heads.hasMainArrow(head),
            RuleHeads.isWeak(head));
    cursor.moveTo(head.end());
  }

  private void close() {
    if (open != null) {
      passages.add(open);
    }
    open = null;
  }
}
