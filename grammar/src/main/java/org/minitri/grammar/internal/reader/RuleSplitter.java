package org.minitri.grammar.internal.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.spelling.LookalikeSigns;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Finds where each rule and directive starts, and gathers its words. */
public final class RuleSplitter {

  private static final String NUMBER = "(?:\\(\\d++\\)|\\[\\d++\\]|\\d++[.):]?+)";
  private static final String ARROW = "(?:[-–—−]{1,2}>|[→⟶⇒➔➝➞\uF0AE\uF0E0]|=>|::=|⩴|∷=)";

  /** These are common terminals too, so they are arrows only where a rule is due. */
  private static final String WEAK_ARROW = "(?::=|:|=)";

  private static final String NAME =
      "(?:" + GrammarLexer.ANGLE_NAME + "['′’]*+|[\\p{L}_][^\\s\\h|\"]*?)";
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:(?<number>"
              + NUMBER
              + "|[•▪◦*-](?=\\h))\\h*+)?(?<name>"
              + NAME
              + ")(?<gap>[\\s\\h]*+)"
              + "(?:"
              + ARROW
              + "|(?<adds>\\|=)|(?<weak>"
              + WEAK_ARROW
              + "))");
  private static final Pattern NUMBERED_ALTERNATIVE =
      Pattern.compile(NUMBER + "\\h*+(?=\\||" + ARROW + ")");
  private static final Pattern LONE_ARROW = Pattern.compile(ARROW);
  private static final Pattern DIRECTIVE = Pattern.compile("%(?!empty\\b)(\\p{L}[\\p{L}-]*+)");

  private static final Pattern TOKEN_DEFINITION =
      Pattern.compile("\\h++(" + GrammarLexer.ANGLE_NAME + "|[^\\s\\h=]++)\\h*+(=)\\h*+(?=/)");

  private final GrammarLexer lexer;
  private final List<Diagnostic> diagnostics;
  private final List<RawStatement> rules = new ArrayList<>();
  private final List<RawStatement> directives = new ArrayList<>();

  /** The statement that takes the next words. */
  private @Nullable RawStatement open;

  private boolean inDirective;
  private int openIndent;
  private boolean numbered;
  private @Nullable String weakArrow;

  /** The heads that have a weak arrow. */
  private final List<Lexeme> weakHeads = new ArrayList<>();

  /** Whether the open rule's body starts on a line below its head. */
  private boolean bodyBelow;

  RuleSplitter(String text, Notation notation, List<Diagnostic> diagnostics) {
    this.lexer = new GrammarLexer(text, notation, diagnostics);
    this.diagnostics = diagnostics;
    while (lexer.skipToWord()) {
      boolean first = lexer.atLineStart();
      int indent = lexer.indent();
      if (!(first ? startLine() : startRuleInLine())) {
        Lexeme word = lexer.next(inDirective);
        if (first) {
          checkContinuation(word, indent);
        }
        add(word);
      }
    }
    checkArrows();
    RuleTerminators.remove(rules, notation, diagnostics);
  }

  List<RawStatement> rules() {
    return rules;
  }

  List<RawStatement> directives() {
    return directives;
  }

  List<Span> trailingComments() {
    return lexer.trailingComments();
  }

  static boolean holdsArrow(String word) {
    return LONE_ARROW.matcher(word).find() && !word.contains("=>");
  }

  public static boolean isArrow(String word) {
    return LONE_ARROW.matcher(word).matches() || word.equals(":") || word.equals("=");
  }

  /** Takes what only the start of a line can hold, and says whether there was any. */
  private boolean startLine() {
    Matcher directive = lexer.match(DIRECTIVE);
    if (directive != null) {
      begin(
          new Lexeme(Lexeme.Kind.NAME, directive.group(1), GrammarLexer.span(directive, 0)),
          true,
          false);
      lexer.skip(directive);
      Matcher token = directive.group(1).equals("token") ? lexer.match(TOKEN_DEFINITION) : null;
      if (token != null) {
        add(new Lexeme(Lexeme.Kind.NAME, token.group(1), GrammarLexer.span(token, 1)));
        add(new Lexeme(Lexeme.Kind.OPERATOR, "=", GrammarLexer.span(token, 2)));
        lexer.skip(token);
        add(lexer.nextPattern());
      }
      return true;
    }
    Matcher head = lexer.match(HEAD);
    if (head != null && startsRule(head)) {
      beginRule(head);
      return true;
    }
    if (inDirective && lexer.indent() <= openIndent) {
      open = null;
      inDirective = false;
    }
    return open != null && !inDirective && startAlternative(open);
  }

  private boolean startsRule(Matcher head) {
    String weak = head.group("weak");
    if (head.group("adds") != null) {
      return lexer.isEbnf(); // In plain BNF it is a bar, and then a terminal.
    }
    boolean broken = head.group("gap").lines().count() > 1 || head.group("gap").endsWith("\n");
    if (weak == null && !broken) {
      return true;
    }
    return open == null
        || lexer.indent() <= openIndent
        || (inDirective ? broken : weak != null && weak.equals(weakArrow) && !endsInBar(open));
  }

  private static boolean endsInBar(RawStatement statement) {
    return statement.last().isOperator("|");
  }

  /** A further alternative may have a number of its own, and an arrow for its bar. */
  private boolean startAlternative(RawStatement rule) {
    Matcher number = numbered ? lexer.match(NUMBERED_ALTERNATIVE) : null;
    if (number != null) {
      lexer.skip(number);
    }
    Matcher arrow = lexer.match(LONE_ARROW);
    if (arrow != null) {
      rule.words().add(new Lexeme(Lexeme.Kind.OPERATOR, "|", GrammarLexer.span(arrow, 0)));
      lexer.skip(arrow);
    }
    return number != null || arrow != null;
  }

  /** Several rules may share a line, with a {@code ;}, {@code .} or {@code ,} between them. */
  private boolean startRuleInLine() {
    if (open == null || inDirective || !RuleTerminators.endsInSeparator(open)) {
      return false;
    }
    Matcher head = lexer.match(HEAD);
    if (head == null
        || head.group("adds") != null
        || !Objects.equals(head.group("weak"), weakArrow)) {
      return false;
    }
    if (weakArrow != null && !lexer.isEbnf()) {
      return false; // In "decls : decl ; id : type" the second colon is a terminal.
    }
    RuleTerminators.removeLast(open);
    beginRule(head);
    return true;
  }

  private void beginRule(Matcher head) {
    if (rules.isEmpty()) {
      weakArrow = head.group("weak");
    }
    numbered |= head.group("number") != null;
    Span span = new Span(head.start("name"), head.end("name"));
    begin(
        new Lexeme(Lexeme.Kind.NAME, LookalikeSigns.inName(head.group("name")), span),
        false,
        head.group("adds") != null);
    lexer.skip(head);
    bodyBelow = false;
    if (head.group("weak") != null) {
      weakHeads.add(rules.get(rules.size() - 1).head());
    }
  }

  /** A line may go on with a rule, but it may also be prose, or an alternative without its bar. */
  private void checkContinuation(Lexeme word, int indent) {
    if (open == null
        || inDirective
        || word.kind() == Lexeme.Kind.OPERATOR
        || word.isName(";")
        || word.isName(".")) {
      return;
    }
    if (open.words().isEmpty()) {
      bodyBelow = true;
    }
    boolean due = endsInBar(open) || (open.words().isEmpty() && indent > openIndent);
    if (!due && (indent <= openIndent || (bodyBelow && !lexer.isEbnf()))) {
      diagnostics.add(
          Diagnostic.warning(
                  "joined-line",
                  "this line is read as more of the same alternative of " + open.head().text(),
                  word.span())
              .withHelp(
                  "start a new alternative with |, a new rule with a head and an arrow, a comment with //; indent a line that goes on"));
    }
  }

  /** Among rules with real arrows, a line such as {@code Grammar:} is probably a title. */
  private void checkArrows() {
    if (weakHeads.isEmpty() || weakHeads.size() == rules.size()) {
      return;
    }
    Set<String> used = new HashSet<>();
    rules.forEach(rule -> rule.words().forEach(word -> used.add(word.text())));
    for (Lexeme head : weakHeads) {
      if (!used.contains(head.text())) {
        diagnostics.add(
            Diagnostic.warning(
                    "mixed-arrows", "this line is read as a rule for " + head.text(), head.span())
                .withHelp("if it is a title or a remark, start it with //"));
      }
    }
  }

  private void begin(Lexeme head, boolean directive, boolean adds) {
    open = new RawStatement(head, adds, new ArrayList<>());
    inDirective = directive;
    if (lexer.atLineStart()) {
      openIndent = lexer.indent();
    }
    (directive ? directives : rules).add(open);
  }

  private void add(Lexeme word) {
    if (open != null) {
      open.words().add(word);
      return;
    }
    diagnostics.add(
        Diagnostic.error("expected-rule", "expected a rule: one name, then an arrow", word.span())
            .withHelp("a rule looks like S -> a S b | ε, and a comment starts with //"));
    lexer.skipLine();
  }
}
