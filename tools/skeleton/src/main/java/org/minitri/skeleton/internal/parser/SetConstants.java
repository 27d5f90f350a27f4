package org.minitri.skeleton.internal.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.table.RecoveryMarks;
import org.minitri.skeleton.internal.ast.NodeTypes;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.scanner.TokenNames;
import org.minitri.skeleton.internal.text.JavaText;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.skeleton.internal.text.Words;

/** The sets, phrases and lists at the top of the parser. Each is declared when it is first used. */
final class SetConstants {
  /** So many tokens are listed where they are tested. More get a name. */
  private static final int MOST_LISTED = 3;

  private final Rules rules;
  private final NodeTypes types;
  private final TokenNames tokens;
  private final NameScope scope;
  private final Map<Nonterminal, String> firsts = new HashMap<>();
  private final Map<Nonterminal, String> phrases = new HashMap<>();
  private final Map<String, String> synchs = new HashMap<>();
  private final Map<String, String> lists = new HashMap<>();
  private final List<String> firstLines = new ArrayList<>();
  private final List<String> synchLines = new ArrayList<>();
  private final List<String> phraseLines = new ArrayList<>();
  private final List<String> listLines = new ArrayList<>();

  SetConstants(Rules rules, NodeTypes types, TokenNames tokens) {
    this.rules = rules;
    this.types = types;
    this.tokens = tokens;
    this.scope = new NameScope(tokens.all());
  }

  List<String> declarations() {
    return JavaText.paragraphs(List.of(firstLines, synchLines, phraseLines, listLines));
  }

  boolean hasSets() {
    return !firstLines.isEmpty() || !listLines.isEmpty();
  }

  /** Returns the arguments of the {@code at} that tells whether some steps start here. */
  String test(Set<Terminal> on, List<Step> steps) {
    List<Nonterminal> leading = leadingRules(on, steps);
    return leading.stream()
        .filter(this::isPhrase)
        .findFirst()
        .map(this::phrase)
        .orElseGet(
            () ->
                leading.isEmpty() || on.size() <= MOST_LISTED
                    ? tokens.of(on)
                    : first(leading.get(0)));
  }

  /** Returns a {@code TokenSet} of the tokens on which some steps start. */
  String set(Set<Terminal> on, List<Step> steps) {
    List<Nonterminal> leading = leadingRules(on, steps);
    boolean hasName =
        leading.stream().anyMatch(this::isPhrase) || (!leading.isEmpty() && on.size() > 1);
    return hasName ? first(leading.get(0)) : literal(on);
  }

  /** Returns the rule that some steps start with, the one that it starts with, and so on. */
  private List<Nonterminal> leadingRules(Set<Terminal> on, List<Step> steps) {
    List<Nonterminal> leading = new ArrayList<>();
    Step step = steps.isEmpty() ? null : steps.get(0);
    if (step instanceof Repeat repeat) {
      return leadingRules(on, repeat.item());
    }
    if (step instanceof Call call && !on.isEmpty() && firstOf(call.rule()).equals(on)) {
      leading.add(call.rule());
      leading.addAll(leadingRules(on, rules.stepsOf(call.rule())));
    }
    return leading;
  }

  private boolean isPhrase(Nonterminal rule) {
    return types.inference().errorKind(rule).isPresent();
  }

  private Set<Terminal> firstOf(Nonterminal rule) {
    return rules.language().analysis().first(rule);
  }

  /**
   * A FIRST set builds on that of a rule that starts this one, so a new token is added only once.
   */
  private String first(Nonterminal rule) {
    if (!firsts.containsKey(rule)) {
      Set<Terminal> own = new HashSet<>(firstOf(rule));
      Optional<Nonterminal> base =
          startingRules(rules.stepsOf(rule))
              .filter(inner -> firstOf(inner).size() > 1)
              .max(Comparator.comparingInt(inner -> firstOf(inner).size()));
      base.ifPresent(inner -> own.removeAll(firstOf(inner)));
      String name;
      if (base.isPresent() && own.isEmpty()) {
        name = first(base.get());
      } else {
        String value =
            base.map(inner -> first(inner) + ".with(" + tokens.of(own) + ")").orElse(literal(own));
        name = declare(firstLines, "TokenSet", "FIRST_" + constant(rule), value);
      }
      firsts.put(rule, name);
    }
    return requireNonNull(firsts.get(rule));
  }

  private static Stream<Nonterminal> startingRules(List<Step> steps) {
    Step step = steps.isEmpty() ? null : steps.get(0);
    if (step instanceof Choice choice) {
      return choice.branches().stream().flatMap(branch -> startingRules(branch.steps()));
    } else if (step instanceof Repeat repeat) {
      return startingRules(repeat.item());
    } else if (step instanceof Loop loop) {
      return startingRules(loop.body());
    }
    return step instanceof Call call ? Stream.of(call.rule()) : Stream.empty();
  }

  String phrase(Nonterminal rule) {
    if (!phrases.containsKey(rule)) {
      RecoveryMarks marks = rules.language().marks();
      List<String> arguments =
          List.of(
              JavaText.literal(marks.phrase(rule).orElseThrow().name()),
              first(rule),
              synch(constant(rule), marks.synch(rule)),
              types.nameOf(types.inference().errorKind(rule).orElseThrow()) + "::new");
      String type = "Phrase<" + types.typeOf(types.inference().resultOf(rule).get(0)) + ">";
      String name = scope.isFree(constant(rule)) ? constant(rule) : constant(rule) + "_PHRASE";
      phrases.put(
          rule,
          declare(phraseLines, type, name, "new Phrase<>(" + String.join(", ", arguments) + ")"));
    }
    return requireNonNull(phrases.get(rule));
  }

  String list(Repeat list, Nonterminal rule) {
    Nonterminal item = Rules.callsIn(list.item()).findFirst().orElse(rule);
    String name = constant(item).replaceFirst("_LIST$", "") + "_LIST";
    String value =
        "new ListRule(%s, %s, %s)"
            .formatted(
                tokens.of(list.separator().orElseThrow()),
                set(rules.first(list.item()), list.item()),
                synch(name, list.loop().synch()));
    return lists.computeIfAbsent(value, unused -> declare(listLines, "ListRule", name, value));
  }

  private String synch(String owner, Set<Terminal> set) {
    return set.size() <= MOST_LISTED
        ? literal(set)
        : synchs.computeIfAbsent(
            literal(set), value -> declare(synchLines, "TokenSet", "SYNCH_" + owner, value));
  }

  private String literal(Set<Terminal> set) {
    return "TokenSet.of(" + tokens.of(set) + ")";
  }

  private static String constant(Nonterminal rule) {
    return Words.of(rule.name()).constant();
  }

  private String declare(List<String> lines, String type, String wish, String value) {
    String name = scope.claim(wish);
    lines.add("private static final " + type + " " + name + " = " + value + ";");
    return name;
  }
}
