package org.minitri.grammar.internal.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.source.Diagnostic;

/**
 * What a grammar's {@code %phrase}, {@code %synch} and {@code %suffix} lines say of its rules, with
 * the {@linkplain InferredPhrases phrases that are worked out} where they say too little.
 */
public final class RecoveryMarks {
  /** A phrase's name in messages, and the kind of its error node. */
  public record PhraseMark(String name, String errorKind) {}

  private final Analysis analysis;
  private final Grammar grammar;
  private final List<Diagnostic> diagnostics;
  private final Map<Nonterminal, PhraseMark> phrases = new HashMap<>();
  private final Map<Nonterminal, Set<Terminal>> synch = new HashMap<>();
  private final Set<Nonterminal> suffixes = new HashSet<>();

  /** Reads the marks. What a line names that the grammar lacks is left out, with a warning. */
  public RecoveryMarks(Analysis analysis, List<Diagnostic> diagnostics) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.diagnostics = diagnostics;
    for (Directive line : grammar.directives()) {
      switch (line.name()) {
        case "phrase" -> readPhrase(line);
        case "synch" -> readSynch(line);
        case "suffix" -> readSuffixes(line);
        default -> {}
      }
    }
    // A phrase starts afresh, which is what a suffix must not do.
    phrases.keySet().removeAll(suffixes);
    phrases.putAll(InferredPhrases.of(analysis, phrases.keySet(), suffixes));
  }

  private void readPhrase(Directive line) {
    List<String> args = line.args();
    if (args.size() != 3) {
      misspelt(line, "write %phrase RULE \"name in messages\" ErrorNode");
      return;
    }
    Optional<Nonterminal> rule = rule(args.get(0), line);
    if (rule.isPresent()) {
      phrases.put(rule.get(), new PhraseMark(args.get(1), args.get(2)));
    }
  }

  private void readSynch(Directive line) {
    List<String> args = line.args();
    int plus = args.indexOf("+");
    if (plus < 0) {
      misspelt(line, "write %synch RULE... + followed by tokens, FOLLOW(RULE) or KEYWORDS(RULE)");
      return;
    }
    Set<Terminal> added = new HashSet<>();
    for (String item : args.subList(plus + 1, args.size())) {
      added.addAll(terminals(item, line));
    }
    for (String name : args.subList(0, plus)) {
      rule(name, line)
          .ifPresent(rule -> synch.computeIfAbsent(rule, unused -> new HashSet<>()).addAll(added));
    }
  }

  private void readSuffixes(Directive line) {
    for (String name : line.args()) {
      rule(name, line).ifPresent(suffixes::add);
    }
  }

  private Collection<Terminal> terminals(String item, Directive line) {
    boolean isFollow = item.startsWith("FOLLOW(");
    if (!item.endsWith(")") || !(isFollow || item.startsWith("KEYWORDS("))) {
      Optional<Terminal> token = grammar.terminal(item);
      if (token.isEmpty()) {
        missing(line, "token " + item);
      }
      return token.isEmpty() ? List.of() : List.of(token.get());
    }
    Optional<Nonterminal> rule =
        rule(item.substring(item.indexOf('(') + 1, item.length() - 1), line);
    if (rule.isEmpty()) {
      return List.of();
    }
    return isFollow
        ? analysis.follow(rule.get())
        : analysis.first(rule.get()).stream()
            .filter(token -> token.isQuoted() && Character.isLetter(token.name().codePointAt(0)))
            .toList();
  }

  public Optional<PhraseMark> phrase(Nonterminal rule) {
    return Optional.ofNullable(phrases.get(rule));
  }

  /** Returns FOLLOW, with what is added for the rule that the nonterminal is or belongs to. */
  public Set<Terminal> synch(Nonterminal nonterminal) {
    Set<Terminal> set = new HashSet<>(analysis.follow(nonterminal));
    set.addAll(synch.getOrDefault(nonterminal.rule(), Set.of()));
    return set;
  }

  public boolean isSuffix(Nonterminal rule) {
    return suffixes.contains(rule);
  }

  private Optional<Nonterminal> rule(String name, Directive line) {
    Optional<Nonterminal> rule = grammar.nonterminal(name);
    if (rule.isEmpty()) {
      missing(line, "rule " + name);
    }
    return rule;
  }

  private void missing(Directive line, String what) {
    diagnostics.add(
        Diagnostic.warning(
            "unused-directive",
            "the language has no " + what + ", so it is left out",
            line.span()));
  }

  private void misspelt(Directive line, String help) {
    diagnostics.add(
        Diagnostic.error("bad-directive", "this %" + line.name() + " cannot be read", line.span())
            .withHelp(help));
  }
}
