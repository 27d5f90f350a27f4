package org.minitri.grammar.internal.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Choice;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Expression.Sequence;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;
import org.minitri.source.internal.LargeStack;

/** Parses the words of one rule, by recursive descent. Plain BNF has only the bar. */
public final class RuleParser {
  private static final int MAX_NESTING = 1000;

  /** The closing bracket for each opening one. */
  public static final Map<String, String> BRACKETS = Map.of("(", ")", "[", "]", "{", "}");

  /** Abandons the rule. */
  private static final class Mistake extends Exception {
    private static final long serialVersionUID = 1;
    private final transient Diagnostic diagnostic;

    Mistake(Diagnostic diagnostic) {
      super(diagnostic.message(), null, false, false);
      this.diagnostic = diagnostic;
    }
  }

  private final RawRule rule;
  private final Set<String> heads;
  private int next;
  private int depth;
  private int deepest;

  private RuleParser(RawRule rule, Set<String> heads) {
    this.rule = rule;
    this.heads = heads;
  }

  /** Returns the rules that can be parsed, and adds an error for each of the others. */
  public static List<Definition> parse(List<RawRule> rules, List<Diagnostic> diagnostics) {
    // Brackets are read by recursion, and the caller's thread may have little stack left.
    return LargeStack.call(() -> parseEach(rules, diagnostics));
  }

  private static List<Definition> parseEach(List<RawRule> rules, List<Diagnostic> diagnostics) {
    Set<String> heads = new HashSet<>();
    rules.forEach(rule -> heads.add(rule.head().text()));
    List<Definition> definitions = new ArrayList<>();
    for (RawRule rule : rules) {
      try {
        definitions.add(new RuleParser(rule, heads).parseRule());
      } catch (Mistake mistake) {
        diagnostics.add(mistake.diagnostic);
      }
    }
    return definitions;
  }

  private Definition parseRule() throws Mistake {
    List<Expression> alternatives = parseAlternatives();
    if (next < rule.words().size()) {
      throw unexpected(rule.words().get(next));
    }
    Name head = new Name(rule.head().text(), false, rule.head().span());
    return new Definition(head, alternatives, rule.adds(), deepest, rule.span());
  }

  /** {@code Alternatives ::= Sequence ("|" Sequence)*} */
  private List<Expression> parseAlternatives() throws Mistake {
    List<Expression> alternatives = new ArrayList<>();
    do {
      alternatives.add(parseSequence());
    } while (accept("|"));
    return alternatives;
  }

  /** {@code Sequence ::= (Item ","?)*} */
  private Expression parseSequence() throws Mistake {
    int first = next;
    List<Expression> items = new ArrayList<>();
    while (atItem()) {
      Expression item = parseItem();
      if (!(item instanceof Sequence empty && empty.items().isEmpty())) {
        items.add(item);
      }
      accept(",");
    }
    if (items.size() == 1
        && !(items.get(0) instanceof Name name && isEmpty(name, EpsilonSpellings::canMean))) {
      return items.get(0);
    }
    Span span = next == first ? previous().span() : spanFrom(first);
    return new Sequence(items.size() == 1 ? List.of() : items, span);
  }

  private boolean atItem() {
    if (next == rule.words().size()) {
      return false;
    }
    Lexeme word = rule.words().get(next);
    return word.kind() != Lexeme.Kind.OPERATOR || BRACKETS.containsKey(word.text());
  }

  /** {@code Item ::= Primary ("*" | "+" | "?")*} */
  private Expression parseItem() throws Mistake {
    int first = next;
    Expression item = parsePrimary();
    for (int operators = 0; ; operators++) {
      if (accept("*")) {
        item = new Expression.Star(item, spanFrom(first));
      } else if (accept("+")) {
        item = new Expression.Plus(item, spanFrom(first));
      } else if (accept("?")) {
        item = new Expression.Option(item, spanFrom(first));
      } else {
        return item;
      }
      if (operators == 2) {
        throw unexpected(previous());
      }
    }
  }

  /** A symbol, a label, ε, or alternatives in brackets. */
  private Expression parsePrimary() throws Mistake {
    Lexeme word = rule.words().get(next++);
    if (word.kind() == Lexeme.Kind.OPERATOR) {
      return parseBracketed(word);
    }
    if (word.kind() == Lexeme.Kind.LABEL) {
      return new Expression.Label(word.text(), word.span());
    }
    Name name = new Name(word.text(), word.kind() == Lexeme.Kind.QUOTED, word.span());
    return word.text().isEmpty() || isEmpty(name, EpsilonSpellings::alwaysMeans)
        ? new Sequence(List.of(), word.span())
        : name;
  }

  private Expression parseBracketed(Lexeme opening) throws Mistake {
    int first = next - 1;
    if (++depth > MAX_NESTING) {
      String message =
          String.format(Locale.ROOT, "brackets are nested more than %,d deep", MAX_NESTING);
      throw new Mistake(
          Diagnostic.error("too-deep", message, opening.span())
              .withHelp("give the inner part a rule of its own"));
    }
    deepest = Math.max(deepest, depth);
    List<Expression> alternatives = parseAlternatives();
    depth--;
    String closing = requireNonNull(BRACKETS.get(opening.text()));
    if (!accept(closing)) {
      throw next < rule.words().size()
          ? unexpected(rule.words().get(next))
          : new Mistake(
              Diagnostic.error("unclosed-bracket", "this bracket has no " + closing, opening.span())
                  .withHelp(quoteIt(opening)));
    }
    Span span = spanFrom(first);
    Expression body =
        alternatives.size() == 1 ? alternatives.get(0) : new Choice(alternatives, span);
    return switch (closing) {
      case "]" -> new Expression.Option(body, span);
      case "}" -> new Expression.Star(body, span);
      default -> body;
    };
  }

  private boolean isEmpty(Name name, Predicate<String> spelling) {
    return !name.quoted() && spelling.test(name.name()) && !heads.contains(name.name());
  }

  private boolean accept(String operator) {
    boolean found = next < rule.words().size() && rule.words().get(next).isOperator(operator);
    if (found) {
      next++;
    }
    return found;
  }

  private Lexeme previous() {
    return next == 0 ? rule.head() : rule.words().get(next - 1);
  }

  private Span spanFrom(int first) {
    return new Span(rule.words().get(first).span().start(), previous().span().end());
  }

  private Mistake unexpected(Lexeme word) {
    if ("\"'“‘".contains(word.text())) {
      return new Mistake(
          Diagnostic.error("unclosed-quote", "this quote is not closed", word.span()));
    }
    String message = "unexpected " + word.text() + " in the rule for " + rule.head().text();
    return new Mistake(
        Diagnostic.error("unexpected-symbol", message, word.span()).withHelp(quoteIt(word)));
  }

  private static String quoteIt(Lexeme word) {
    return "if it is a terminal, write " + Quotes.quote(word.text());
  }
}
