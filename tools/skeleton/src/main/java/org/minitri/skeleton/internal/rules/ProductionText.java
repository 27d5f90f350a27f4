package org.minitri.skeleton.internal.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.skeleton.internal.rules.Step.Branch;

/** Shows rules as their author wrote them: before factoring, and with their labels. */
public final class ProductionText {
  private static final int WIDTH = 85;
  private static final int WIDEST_MARGIN = 30;

  /** Marks the spaces between the alternatives of a group, where a long line is broken first. */
  private static final char FORK = '\1';

  /** Joins words that a line is not broken between. */
  private static final char TIE = '\0';

  private final LanguageDefinition language;
  private final Kinds kinds;
  private final Map<String, List<Expression>> written = new HashMap<>();

  ProductionText(LanguageDefinition language, Kinds kinds) {
    this.language = language;
    this.kinds = kinds;
    language.rules().forEach(rule -> written.put(rule.head().name(), rule.alternatives()));
  }

  /** Returns one alternative on one line. */
  public static String ofAlternative(Expression alternative, LanguageDefinition language) {
    ProductionText text = new ProductionText(language, new Kinds(language));
    return text.textOf(alternative, false).replace(TIE, ' ');
  }

  /** Returns the lines of a whole rule. */
  public List<String> of(Nonterminal rule) {
    return lines(rule.name(), requireNonNull(written.get(rule.name())));
  }

  /** Returns the lines of the alternatives that a branch of a rule reads. */
  public List<String> of(Nonterminal rule, Branch branch) {
    List<Expression> alternatives = new ArrayList<>(requireNonNull(written.get(rule.name())));
    alternatives.removeIf(
        alternative -> {
          Set<Terminal> first = new HashSet<>();
          boolean isNullable = addFirst(alternative, first);
          return Collections.disjoint(first, branch.on()) && !(isNullable && branch.mayBeEmpty());
        });
    return lines(rule.name(), alternatives);
  }

  /** Returns the lines of the alternatives that build a kind of node. */
  public List<String> building(Kind kind) {
    List<String> lines = new ArrayList<>();
    for (Definition rule : language.rules()) {
      List<Expression> alternatives =
          rule.alternatives().stream().filter(alternative -> builds(alternative, kind)).toList();
      if (!alternatives.isEmpty()) {
        lines.addAll(lines(rule.head().name(), alternatives));
      }
    }
    return lines;
  }

  private boolean builds(Expression alternative, Kind kind) {
    return ExpressionTrees.leaves(List.of(alternative)).stream()
        .anyMatch(
            leaf ->
                leaf instanceof Expression.Label label
                    && kinds.of(label.name(), label.span()).equals(kind));
  }

  /** Adds the tokens that can start a part, and tells whether it can be empty. */
  private boolean addFirst(Expression part, Set<Terminal> first) {
    Analysis analysis = language.analysis();
    if (part instanceof Expression.Name name) {
      Optional<Nonterminal> rule = analysis.grammar().nonterminal(name.name());
      Symbol symbol =
          rule.isPresent() && !name.quoted()
              ? rule.get()
              : analysis.grammar().terminal(name.name()).orElseThrow();
      first.addAll(analysis.first(symbol));
      return analysis.isNullable(symbol);
    }
    List<Expression> parts = ExpressionTrees.parts(part);
    if (part instanceof Expression.Choice) {
      return parts.stream().map(inner -> addFirst(inner, first)).reduce(false, Boolean::logicalOr);
    }
    return parts.stream().allMatch(inner -> addFirst(inner, first))
        || part instanceof Expression.Star
        || part instanceof Expression.Option;
  }

  private List<String> lines(String rule, List<Expression> alternatives) {
    String head = rule + " ::= ";
    List<String> texts = alternatives.stream().map(this::alternative).toList();
    String whole = head + String.join(" | ", texts);
    if (whole.length() <= WIDTH) {
      return List.of(plain(whole));
    }
    String margin = " ".repeat(Math.min(head.length(), WIDEST_MARGIN) - 2);
    List<String> lines = new ArrayList<>();
    for (String text : texts) {
      String line = (lines.isEmpty() ? head : margin + "| ") + text;
      while (line.length() > WIDTH + 4) {
        int fork = line.lastIndexOf(FORK, WIDTH + 4);
        int end = fork > 0 ? fork : line.lastIndexOf(' ', WIDTH + 4);
        if (end < margin.length() + 4) {
          break;
        }
        lines.add(plain(line.substring(0, end)));
        line = margin + "    " + line.substring(end + 1);
      }
      lines.add(plain(line));
    }
    return lines;
  }

  private static String plain(String line) {
    return line.replace(TIE, ' ').replace(FORK, ' ');
  }

  private String textOf(Expression part, boolean isOperand) {
    if (part instanceof Expression.Name name) {
      return name.toString().replace(' ', TIE);
    } else if (part instanceof Expression.Label label) {
      return language.givesParseTree() ? "" : "@" + label.name();
    } else if (part instanceof Expression.Star star) {
      return bracketed(part, star.body(), "{", "}", "*");
    } else if (part instanceof Expression.Option option) {
      return bracketed(part, option.body(), "[", "]", "?");
    } else if (part instanceof Expression.Plus plus) {
      return textOf(plus.body(), true) + "+";
    }
    String text = part instanceof Expression.Choice ? choice(part) : sequence(part);
    return isOperand ? "(" + text + ")" : text;
  }

  private String choice(Expression choice) {
    return ExpressionTrees.parts(choice).stream()
        .map(this::alternative)
        .collect(joining(FORK + "|" + TIE));
  }

  private String sequence(Expression sequence) {
    List<Expression> items = ExpressionTrees.parts(sequence);
    return items.stream()
        .map(item -> textOf(item, item instanceof Expression.Choice))
        .collect(joining(" "))
        .strip();
  }

  private String alternative(Expression part) {
    boolean isEmpty =
        ExpressionTrees.leaves(List.of(part)).stream().allMatch(Expression.Label.class::isInstance);
    return ((isEmpty ? "ε " : "") + textOf(part, false)).strip();
  }

  private String bracketed(
      Expression whole, Expression body, String open, String close, String mark) {
    String written = language.merged().textOf(whole.span());
    return written.startsWith(open) && written.endsWith(close)
        ? open + textOf(body, false) + close
        : textOf(body, true) + mark;
  }
}
