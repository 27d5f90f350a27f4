package org.minitri.generator.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.scanner.TokenKind;

/** What a grammar's {@code %phrase}, {@code %synch} and {@code %suffix} lines say of its rules. */
final class Marks {
  private static final Pattern SET = Pattern.compile("(FOLLOW|KEYWORDS)\\((.+)\\)");

  /** A phrase's name in messages, and the label of its error node. */
  record PhraseMark(String name, Production.Label errorLabel) {}

  private final Analysis analysis;
  private final Grammar grammar;
  private final Map<Nonterminal, PhraseMark> phrases = new HashMap<>();
  private final Map<Nonterminal, Set<Terminal>> synch = new HashMap<>();
  private final Set<Nonterminal> suffixes = new HashSet<>();

  Marks(Analysis analysis) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    for (Directive line : grammar.directives()) {
      switch (line.name()) {
        case "phrase" -> readPhrase(line);
        case "synch" -> readSynch(line);
        case "suffix" -> line.args().forEach(name -> suffixes.add(rule(name, line)));
        default -> {}
      }
    }
    checkChoices(grammar.start(), new HashSet<>());
  }

  private void readPhrase(Directive line) {
    List<String> args = line.args();
    if (args.size() != 3) {
      throw fault(line, "write %phrase RULE \"name in messages\" ErrorNode");
    }
    phrases.put(
        rule(args.get(0), line),
        new PhraseMark(args.get(1), new Production.Label(args.get(2), 0, line.span())));
  }

  private void readSynch(Directive line) {
    int plus = line.args().indexOf("+");
    if (plus < 0) {
      throw fault(
          line, "write %synch RULE... + followed by tokens, FOLLOW(RULE) or KEYWORDS(RULE)");
    }
    for (String name : line.args().subList(0, plus)) {
      Set<Terminal> added = synch.computeIfAbsent(rule(name, line), rule -> new HashSet<>());
      line.args().stream().skip(plus + 1L).forEach(item -> added.addAll(terminals(item, line)));
    }
  }

  private Collection<Terminal> terminals(String item, Directive line) {
    Matcher set = SET.matcher(item);
    if (!set.matches()) {
      return Set.of(
          grammar.terminal(item).orElseThrow(() -> fault(line, "there is no token " + item)));
    }
    Nonterminal rule = rule(set.group(2), line);
    if (set.group(1).equals("FOLLOW")) {
      return analysis.follow(rule);
    }
    return analysis.first(rule).stream()
        .filter(token -> TokenKind.ofSymbol(token.name()).filter(TokenKind::isKeyword).isPresent())
        .toList();
  }

  /** A choice that fails gives up the phrase around it, so there must be one. */
  private void checkChoices(Nonterminal rule, Set<Nonterminal> seen) {
    if (phrases.containsKey(rule) || !seen.add(rule)) {
      return;
    }
    List<Production> alternatives = grammar.productions(rule);
    if (alternatives.size() > 1 && !analysis.isNullable(rule)) {
      throw new GrammarFault(
          grammar.source(),
          alternatives.get(0).span(),
          "this choice is in no %phrase, so no error node can stand for it");
    }
    for (Production alternative : alternatives) {
      for (Symbol symbol : alternative.body()) {
        if (symbol instanceof Nonterminal inner) {
          checkChoices(inner, seen);
        }
      }
    }
  }

  Optional<PhraseMark> phrase(Nonterminal rule) {
    return Optional.ofNullable(phrases.get(rule));
  }

  /** Returns FOLLOW, with what is added for the rule that the nonterminal is or belongs to. */
  Set<Terminal> synch(Nonterminal nonterminal) {
    Set<Terminal> set = new HashSet<>(analysis.follow(nonterminal));
    set.addAll(synch.getOrDefault(nonterminal.rule(), Set.of()));
    return set;
  }

  boolean isSuffix(Nonterminal rule) {
    return suffixes.contains(rule);
  }

  private Nonterminal rule(String name, Directive line) {
    return grammar.nonterminal(name).orElseThrow(() -> fault(line, "there is no rule " + name));
  }

  private GrammarFault fault(Directive line, String message) {
    return new GrammarFault(grammar.source(), line.span(), message);
  }
}
