package org.minitri.grammar.internal.reading.generators;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.RuleParser;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.rules.PrecedenceMarks;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Gathers the rules and declarations of a yacc or CUP file, which mean the same in both. */
final class Declarations {
  private final List<RawRule> rules = new ArrayList<>();
  private final List<WrittenDirective> directives = new ArrayList<>();

  /** Adds {@code %token}, {@code %start} or a level of precedence. */
  void declare(String name, Lexeme keyword, List<Lexeme> words) {
    if (!words.isEmpty()) {
      directives.add(
          new WrittenDirective(
              name,
              words,
              new Span(keyword.span().start(), words.get(words.size() - 1).span().end())));
    }
  }

  void startRule(Lexeme head) {
    rules.add(new RawRule(head, false, new ArrayList<>()));
  }

  boolean hasRules() {
    return !rules.isEmpty();
  }

  /** Adds a symbol or a bar to the last rule. */
  void add(Lexeme word) {
    rules.get(rules.size() - 1).words().add(word);
  }

  /** Returns the grammar. The generator refuses a name that is neither declared nor a head. */
  WrittenGrammar toGrammar(Source source, ReadingLog log) {
    List<RawRule> unmarked = PrecedenceMarks.extract(rules, directives);
    Set<String> heads = rules.stream().map(rule -> rule.head().text()).collect(toSet());
    Set<String> known = new HashSet<>(heads);
    known.addAll(List.of("error", "%empty"));
    directives.forEach(line -> line.words().forEach(word -> known.add(word.text())));
    for (RawRule rule : unmarked) {
      for (Lexeme word : rule.words()) {
        if (word.kind() == Kind.NAME && known.add(word.text())) {
          log.doubt(
              "undefined-nonterminal",
              word.text() + " has no rule, so it is read as a terminal",
              word.span(),
              "give it a rule, or declare it as a token");
        }
      }
      // A declared token may be named like ε.
      rule.words()
          .replaceAll(
              word ->
                  word.kind() == Kind.NAME
                          && !word.isName("%empty")
                          && EpsilonSpellings.canMean(word.text())
                          && !heads.contains(word.text())
                      ? word.as(Kind.QUOTED)
                      : word);
    }
    return new WrittenGrammar(
        source, Notation.BNF, RuleParser.parse(unmarked, log.diagnostics()), directives);
  }
}
