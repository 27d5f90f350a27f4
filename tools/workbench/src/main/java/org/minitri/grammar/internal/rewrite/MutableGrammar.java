package org.minitri.grammar.internal.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Lowering;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Notation;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.precedence.Precedence;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** A plain BNF grammar that is being rewritten, with the log of its rewrites. */
public final class MutableGrammar {
  /** A rewrite, and the rules that it leaves. */
  public record Step(String description, List<String> rules) {}

  /** A production that a {@code %prefer} line names. */
  record Preference(NamedSymbol head, List<NamedSymbol> body) {}

  private static final int MAX_PRIMES = 3;

  final Budget budget;
  final Set<Preference> preferred = new LinkedHashSet<>();
  final Precedence precedence;
  NamedSymbol start;

  private final Map<NamedSymbol, List<List<NamedSymbol>>> rules = new LinkedHashMap<>();
  private final RuleWriter spelling;
  private final List<Step> steps = new ArrayList<>();
  private final NonterminalFamilies families;

  /** Takes the productions of a grammar, without their labels and any end marker. */
  MutableGrammar(Grammar grammar, Budget budget) {
    this.budget = budget;
    spelling = new RuleWriter(grammar, Notation.BNF);
    families = new NonterminalFamilies(spelling::isTerminal);
    Map<Symbol, NamedSymbol> renamed = new HashMap<>();
    for (Nonterminal head : grammar.nonterminals()) {
      NamedSymbol symbol = NamedSymbol.nonterminal(spelling.headName(head.name()));
      renamed.put(head, symbol);
      families.add(symbol, renamed.getOrDefault(head.rule(), symbol));
      rules.put(symbol, new ArrayList<>());
    }
    Function<Production, List<NamedSymbol>> bodyOf =
        production ->
            production.body().stream()
                .filter(symbol -> symbol != grammar.endMarker())
                .map(symbol -> renamed.getOrDefault(symbol, NamedSymbol.of(symbol)))
                .toList();
    for (Production production : grammar.productions()) {
      NamedSymbol head = requireNonNull(renamed.get(production.head()));
      List<NamedSymbol> body = bodyOf.apply(production);
      bodies(head).add(body);
      if (grammar.isPreferred(production)) {
        preferred.add(new Preference(head, body));
      }
    }
    precedence = new Precedence(grammar, bodyOf.andThen(NamedSymbol::names));
    start = requireNonNull(renamed.get(grammar.start()));
    for (Nonterminal head : grammar.nonterminals()) {
      NamedSymbol symbol = requireNonNull(renamed.get(head));
      if (head.isHelper()) {
        log("Name " + SymbolText.describe(head), symbol);
      } else if (!symbol.name().equals(head.name())) {
        log("Rename " + head + ", so that either notation can read it", symbol);
      }
    }
  }

  /** Makes a copy, for a rewrite that may be thrown away. */
  MutableGrammar(MutableGrammar other) {
    budget = other.budget;
    spelling = other.spelling;
    precedence = other.precedence;
    start = other.start;
    budget.spend(other.families.size());
    preferred.addAll(other.preferred);
    rules.putAll(other.rules);
    steps.addAll(other.steps);
    families = new NonterminalFamilies(other.families);
  }

  /** Returns the heads: the start symbol, and then each of the user's before its offspring. */
  List<NamedSymbol> heads() {
    Stream<NamedSymbol> others =
        families.inOrder().filter(head -> has(head) && !head.equals(start));
    return Stream.concat(Stream.of(start), others).toList();
  }

  boolean has(NamedSymbol head) {
    return rules.containsKey(head);
  }

  List<List<NamedSymbol>> bodies(NamedSymbol head) {
    return requireNonNull(rules.get(head));
  }

  /** Replaces a rule's alternatives, and keeps one of each. */
  void set(NamedSymbol head, Collection<List<NamedSymbol>> bodies) {
    bodies.forEach(body -> budget.spend(1L + body.size()));
    rules.put(head, bodies.stream().map(List::copyOf).distinct().toList());
  }

  void remove(NamedSymbol head) {
    rules.remove(head);
  }

  /** Adds a rule whose head is named after another: A', A'', A''', and then A_4 and so on. */
  NamedSymbol add(NamedSymbol parent, Collection<List<NamedSymbol>> bodies) {
    return define(families.addRelative(parent, MAX_PRIMES), bodies);
  }

  /** Adds a rule whose head is named A_1, A_2 and so on. */
  NamedSymbol addNumbered(NamedSymbol parent, Collection<List<NamedSymbol>> bodies) {
    return define(families.addRelative(parent, 0), bodies);
  }

  /** Adds a rule at the end, with a head that is named as wished or nearly so. */
  NamedSymbol add(String wish, Collection<List<NamedSymbol>> bodies) {
    return define(families.addFamily(wish), bodies);
  }

  /** Adds a rule without alternatives, which stands after another and all that stems from that. */
  NamedSymbol addAfter(NamedSymbol before, String wish) {
    budget.spend(families.size() / 8);
    return define(families.addFamilyAfter(before, wish), List.of());
  }

  private NamedSymbol define(NamedSymbol head, Collection<List<NamedSymbol>> bodies) {
    set(head, bodies);
    return head;
  }

  /** Returns a rule's alternatives, each followed by the same symbols. */
  List<List<NamedSymbol>> followedBy(NamedSymbol head, List<NamedSymbol> rest) {
    budget.spend((long) bodies(head).size() * (1 + rest.size()));
    return bodies(head).stream().map(body -> Lists.concat(body, rest)).toList();
  }

  /** Replaces a nonterminal by its alternatives, in those bodies of a rule that start with it. */
  void substitute(NamedSymbol leader, NamedSymbol head) {
    List<List<NamedSymbol>> result = new ArrayList<>();
    for (List<NamedSymbol> body : bodies(head)) {
      boolean starts = !body.isEmpty() && body.get(0).equals(leader);
      result.addAll(starts ? followedBy(leader, body.subList(1, body.size())) : List.of(body));
    }
    set(head, result);
    log("Substitute " + leader.name() + " in " + head.name(), head);
  }

  boolean isUsed(NamedSymbol symbol) {
    return rules.values().stream().flatMap(List::stream).anyMatch(body -> body.contains(symbol));
  }

  /** Returns the number of heads and symbols in the productions. */
  long size() {
    return rules.values().stream().flatMap(List::stream).mapToLong(body -> 1L + body.size()).sum();
  }

  void log(String description, NamedSymbol... changed) {
    steps.add(
        new Step(
            description,
            Stream.of(changed).map(head -> spelling.rule(head, bodies(head))).toList()));
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  String words(List<NamedSymbol> body) {
    return spelling.body(body);
  }

  /** Returns the {@code %prefer} lines whose production is gone, and which are left out. */
  public List<String> lostPreferences() {
    return preferred.stream().filter(p -> !survives(p)).map(spelling::prefer).toList();
  }

  private boolean survives(Preference preference) {
    return has(preference.head) && bodies(preference.head).contains(preference.body);
  }

  /** Writes the grammar and reads it back, so that what is analysed is what is printed. */
  public Grammar toGrammar() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    return NotationReader.read(Source.of("<result>", text(spelling)), Notation.BNF, diagnostics)
        .flatMap(written -> Lowering.lower(written, diagnostics))
        .orElseThrow(() -> new IllegalStateException(diagnostics.toString()));
  }

  /** Returns the productions of a grammar with the quotes that an {@code .ebnf} file needs. */
  public static String asEbnf(Grammar grammar) {
    return new MutableGrammar(grammar, new Budget(0)).text(new RuleWriter(grammar, Notation.EBNF));
  }

  private String text(RuleWriter writer) {
    List<String> lines = new ArrayList<>();
    heads().forEach(head -> lines.add(writer.layout(head, bodies(head))));
    preferred.stream().filter(this::survives).map(writer::prefer).forEach(lines::add);
    lines.addAll(writer.tokenLines(rules.values()));
    return String.join("\n", lines) + "\n";
  }

  /** Returns {@link #toGrammar}, and pays for it. */
  Grammar snapshot() {
    budget.spend(2 * size());
    return toGrammar();
  }
}
