package org.minitri.grammar.internal.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.wording.NearestName;
import org.minitri.source.Diagnostic;

/**
 * The rules that the start symbol reaches, and the tokens that those use. They are the language.
 */
final class ReachableRules {
  /** Looking for a near name is slow, and a few suggestions are enough. */
  private static final int MAX_SUGGESTIONS = 50;

  private final Map<String, Definition> all = new LinkedHashMap<>();
  private final Map<String, TokenDefinition> patterns;
  private final List<Diagnostic> diagnostics;
  private final Set<String> undefined = new HashSet<>();

  /** The rules, in the order in which they are written. */
  final List<Definition> rules = new ArrayList<>();

  /** The uses of each keyword and mark. */
  final Map<String, List<Name>> quoted = new LinkedHashMap<>();

  /** The names of the tokens with patterns that the rules use. */
  final Set<String> usedPatterns = new HashSet<>();

  boolean hasLabels;

  ReachableRules(
      WrittenGrammar grammar, Map<String, TokenDefinition> patterns, List<Diagnostic> diagnostics) {
    this.patterns = patterns;
    this.diagnostics = diagnostics;
    for (Definition rule : grammar.definitions()) {
      all.put(rule.head().name(), rule);
    }
    Set<String> reached = reachedFrom(startOf(grammar));
    for (Definition rule : all.values()) {
      String name = rule.head().name();
      if (patterns.containsKey(name)) {
        diagnostics.add(
            Diagnostic.error(
                    "token-and-rule", name + " is both a token and a rule", rule.head().span())
                .withHelp("remove one, or give it another name"));
      }
      if (reached.contains(name)) {
        rules.add(rule);
        ExpressionTrees.leaves(rule.alternatives()).forEach(this::note);
      } else {
        diagnostics.add(
            Diagnostic.warning(
                    "unused-rule", "no rule of the language uses " + name, rule.head().span())
                .withHelp("use it in a rule, as in Rule |= " + name + ", or make it the %start"));
      }
    }
  }

  /** A {@code %start} that names no rule is reported when the grammar is lowered. */
  private String startOf(WrittenGrammar grammar) {
    for (WrittenDirective line : grammar.directives("start")) {
      if (line.words().size() == 1 && all.containsKey(line.words().get(0).text())) {
        return line.words().get(0).text();
      }
    }
    return grammar.definitions().get(0).head().name();
  }

  private Set<String> reachedFrom(String start) {
    Set<String> reached = new HashSet<>(List.of(start));
    Deque<String> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      Definition rule = all.get(pending.remove());
      for (Expression leaf :
          ExpressionTrees.leaves(rule == null ? List.of() : rule.alternatives())) {
        if (leaf instanceof Name name && !name.quoted() && reached.add(name.name())) {
          pending.add(name.name());
        }
      }
    }
    return reached;
  }

  private void note(Expression leaf) {
    if (!(leaf instanceof Name name)) {
      hasLabels = true;
    } else if (name.quoted()) {
      quoted.computeIfAbsent(name.name(), unused -> new ArrayList<>()).add(name);
    } else if (patterns.containsKey(name.name())) {
      usedPatterns.add(name.name());
    } else if (!all.containsKey(name.name()) && undefined.add(name.name())) {
      diagnostics.add(undefined(name));
    }
  }

  private Diagnostic undefined(Name use) {
    String name = use.name();
    if (name.equalsIgnoreCase("EOF") || name.equalsIgnoreCase("EOT")) {
      return Diagnostic.error("undefined-name", name + " is neither a rule nor a token", use.span())
          .withHelp("leave it out: the end of the file always follows the start symbol");
    }
    Optional<String> usual = UsualPatterns.of(name);
    List<String> known = Lists.concat(List.copyOf(all.keySet()), List.copyOf(patterns.keySet()));
    Optional<String> near =
        NearestName.among(undefined.size() > MAX_SUGGESTIONS ? List.of() : known, name);
    if (near.isEmpty() && usual.isPresent()) {
      return Diagnostic.error(
              "missing-pattern", "the token " + name + " has no pattern", use.span())
          .withHelp("add a line such as: %token " + name + " = /" + usual.get() + "/");
    }
    String ways =
        "write \""
            + name
            + "\" for a keyword or a mark, add a rule, or add a line: %token "
            + name
            + " = /pattern/";
    return Diagnostic.error("undefined-name", name + " is neither a rule nor a token", use.span())
        .withHelp(near.map(other -> "did you mean " + other + "?").orElse(ways));
  }
}
