package org.minitri.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.spelling.GeneratedNames;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;
import org.minitri.source.internal.LargeStack;

/**
 * Resolves names to symbols, and turns EBNF into productions with helper nonterminals.
 *
 * <p>Not part of the public API. It stands beside the model only because it alone may build one.
 *
 * @hidden
 */
public final class Lowering {
  /**
   * A helper's subexpression holds those of all the helpers within it, which in a deeper rule is
   * too much to print.
   */
  private static final int MAX_NESTING_SHOWN = 200;

  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Terminal> terminals = new LinkedHashMap<>();
  private final List<Nonterminal> nonterminals = new ArrayList<>();
  private final List<Production> productions = new ArrayList<>();
  private final Nonterminal start;

  private final Map<String, Nonterminal> heads = new HashMap<>();
  private final Map<Nonterminal, Integer> helperCounts = new HashMap<>();
  private final Map<Nonterminal, List<Body>> helperBodies = new LinkedHashMap<>();

  private final Set<Nonterminal> tooDeepToShow = new HashSet<>();

  /** A right-hand side in the making. */
  private record Body(List<Symbol> symbols, List<Production.Label> labels, Span span) {
    Body(Span span) {
      this(new ArrayList<>(), new ArrayList<>(), span);
    }

    void append(Body other) {
      for (Production.Label label : other.labels) {
        labels.add(
            new Production.Label(label.name(), symbols.size() + label.position(), label.span()));
      }
      symbols.addAll(other.symbols);
    }
  }

  /** Lowers a grammar, with its {@code %start} and {@code %prefer}, or else adds an error. */
  public static Optional<Grammar> lower(WrittenGrammar written, List<Diagnostic> diagnostics) {
    return lower(written, production -> false, diagnostics);
  }

  /** Lowers a grammar in which more productions are preferred than its own lines say. */
  public static Optional<Grammar> lower(
      WrittenGrammar written, Predicate<Production> isPreferred, List<Diagnostic> diagnostics) {
    if (written.definitions().isEmpty()) {
      diagnostics.add(
          Diagnostic.error("no-rules", "this grammar has no rules", new Span(0, 0))
              .withHelp("a rule looks like: S -> a S b | ε"));
      return Optional.empty();
    }
    int before = diagnostics.size();
    DirectiveInterpreter directives = new DirectiveInterpreter(written, diagnostics);
    Lowering lowered =
        LargeStack.call(() -> new Lowering(written.definitions(), directives.start(), diagnostics));
    Set<Production> preferred = directives.preferred(lowered.productions);
    lowered.productions.stream().filter(isPreferred).forEach(preferred::add);
    if (diagnostics.stream().skip(before).anyMatch(Diagnostic::isError)) {
      return Optional.empty();
    }
    return Optional.of(
        new Grammar(
            written.source(),
            written.notation(),
            lowered.rules,
            written.directives().stream().map(WrittenDirective::toDirective).toList(),
            List.copyOf(lowered.terminals.values()),
            lowered.nonterminals,
            lowered.productions,
            lowered.start,
            preferred));
  }

  private Lowering(List<Definition> definitions, String startName, List<Diagnostic> diagnostics) {
    declareRules(definitions);
    start = requireNonNull(heads.get(startName));
    declareTerminals(definitions, diagnostics);
    for (Definition definition : definitions) {
      Nonterminal head = requireNonNull(heads.get(definition.head().name()));
      definition.alternatives().forEach(alternative -> add(head, lower(alternative, head)));
    }
    helperBodies.forEach((helper, bodies) -> bodies.forEach(body -> add(helper, body)));
  }

  private void declareRules(List<Definition> definitions) {
    Map<String, List<Definition>> byHead = new LinkedHashMap<>();
    for (Definition definition : definitions) {
      byHead.computeIfAbsent(definition.head().name(), unused -> new ArrayList<>()).add(definition);
    }
    byHead.forEach(
        (name, parts) -> {
          Nonterminal head = new Nonterminal(nonterminals.size(), name);
          nonterminals.add(head);
          heads.put(name, head);
          if (parts.stream().anyMatch(part -> part.nesting() > MAX_NESTING_SHOWN)) {
            tooDeepToShow.add(head);
          }
          List<Expression> alternatives = new ArrayList<>();
          parts.forEach(part -> alternatives.addAll(part.alternatives()));
          rules.add(new Rule(head, alternatives, parts.get(0).span()));
        });
  }

  private void declareTerminals(List<Definition> definitions, List<Diagnostic> diagnostics) {
    List<Name> names = new ArrayList<>();
    for (Definition definition : definitions) {
      definition
          .alternatives()
          .forEach(alternative -> Expressions.collectNames(alternative, names));
    }
    Map<String, Boolean> quoted = new LinkedHashMap<>();
    for (Name name : names) {
      if (name.quoted() || !heads.containsKey(name.name())) {
        quoted.merge(name.name(), name.quoted(), Boolean::logicalOr);
      }
    }
    if (isDollarTheEndMarker(names, diagnostics)) {
      quoted.remove("$");
    }
    String end = "$";
    while (quoted.containsKey(end)) {
      end += "$";
    }
    quoted.put(end, false);
    quoted.forEach((name, q) -> terminals.put(name, new Terminal(terminals.size(), name, q)));
  }

  /** The input can end only where the start symbol does, and only if nothing uses that symbol. */
  private boolean isDollarTheEndMarker(List<Name> names, List<Diagnostic> diagnostics) {
    Set<Expression> ends = Collections.newSetFromMap(new IdentityHashMap<>());
    if (names.stream().noneMatch(name -> !name.quoted() && name.name().equals(start.name()))) {
      for (Expression alternative : rules.get(start.index()).alternatives()) {
        ends.add(Expressions.last(alternative));
      }
    }
    List<Name> dollars = names.stream().filter(name -> name.name().equals("$")).toList();
    if (dollars.stream().allMatch(name -> !name.quoted() && ends.contains(name))) {
      return true;
    }
    for (Name dollar : dollars) {
      if (!dollar.quoted() && !ends.contains(dollar)) {
        diagnostics.add(
            Diagnostic.warning(
                    "misplaced-end-marker",
                    "$ is read as an ordinary terminal, because the input need not end here",
                    dollar.span())
                .withHelp(
                    "the end marker can only end a start rule that no rule uses; write \"$\" for a terminal"));
        break;
      }
    }
    return false;
  }

  private void add(Nonterminal head, Body body) {
    productions.add(new Production(productions.size(), head, body.symbols, body.labels, body.span));
  }

  private Body lower(Expression expression, Nonterminal rule) {
    Body body = new Body(expression.span());
    if (expression instanceof Name name) {
      Symbol head = name.quoted() ? null : heads.get(name.name());
      body.symbols.add(head != null ? head : requireNonNull(terminals.get(name.name())));
    } else if (expression instanceof Expression.Label label) {
      body.labels.add(new Production.Label(label.name(), 0, label.span()));
    } else if (expression instanceof Expression.Sequence sequence) {
      for (Expression item : sequence.items()) {
        body.append(lower(item, rule));
      }
    } else if (expression instanceof Expression.Choice choice) {
      List<Body> bodies = new ArrayList<>();
      body.symbols.add(helper(Helper.Kind.GROUP, rule, choice, bodies));
      for (Expression alternative : choice.alternatives()) {
        bodies.add(lower(alternative, rule));
      }
    } else if (expression instanceof Expression.Option option) {
      List<Body> bodies = new ArrayList<>();
      body.symbols.add(helper(Helper.Kind.OPTION, rule, option, bodies));
      bodies.addAll(List.of(lower(option.body(), rule), new Body(option.span())));
    } else if (expression instanceof Expression.Star star) {
      repeat(star, star.body(), rule, body);
    } else if (expression instanceof Expression.Plus plus) {
      repeat(plus, plus.body(), rule, body);
    }
    return body;
  }

  private void repeat(Expression whole, Expression repeated, Nonterminal rule, Body into) {
    List<Body> bodies = new ArrayList<>();
    Nonterminal helper = helper(Helper.Kind.REPETITION, rule, whole, bodies);
    Body again = lower(repeated, rule);
    if (whole instanceof Expression.Plus) {
      into.append(again);
    }
    into.symbols.add(helper);
    again.symbols.add(helper);
    bodies.addAll(List.of(again, new Body(whole.span())));
  }

  private Nonterminal helper(
      Helper.Kind kind, Nonterminal rule, Expression expression, List<Body> bodies) {
    String name;
    do {
      name =
          GeneratedNames.withSuffix(rule.name(), "_" + helperCounts.merge(rule, 1, Integer::sum));
    } while (heads.containsKey(name) || terminals.containsKey(name));
    Nonterminal helper =
        new Nonterminal(
            nonterminals.size(),
            name,
            new Helper(kind, rule, expression),
            tooDeepToShow.contains(rule));
    nonterminals.add(helper);
    helperBodies.put(helper, bodies);
    return helper;
  }
}
