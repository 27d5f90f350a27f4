package org.minitri.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.source.Diagnostic;

/** Interprets {@code %start} and {@code %prefer}. */
final class DirectiveInterpreter {
  private final WrittenGrammar written;
  private final List<Diagnostic> diagnostics;

  DirectiveInterpreter(WrittenGrammar written, List<Diagnostic> diagnostics) {
    this.written = written;
    this.diagnostics = diagnostics;
  }

  /** Returns the name of the start symbol, which is the first head unless a line says otherwise. */
  String start() {
    List<Definition> definitions = written.definitions();
    String start = definitions.get(0).head().name();
    List<WrittenDirective> declared = written.directives("start");
    for (WrittenDirective line : declared) {
      String name = line.words().isEmpty() ? "" : line.words().get(0).text();
      if (line.words().size() != 1 || !line.equals(declared.get(0))) {
        error("a grammar has one start symbol", line, "write one line such as %start " + start);
      } else if (definitions.stream().noneMatch(rule -> rule.head().name().equals(name))) {
        error("the start symbol " + name + " has no rule", line, "");
      } else {
        start = name;
      }
    }
    return start;
  }

  /** Returns the productions that lines such as {@code %prefer S' -> e S} name. */
  Set<Production> preferred(List<Production> productions) {
    Map<String, List<Production>> byRule = new HashMap<>();
    for (Production production : productions) {
      byRule
          .computeIfAbsent(production.head().rule().name(), unused -> new ArrayList<>())
          .add(production);
    }
    Set<Production> preferred = new HashSet<>();
    for (WrittenDirective line : written.directives("prefer")) {
      List<Production> candidates =
          line.words().size() < 2 ? null : byRule.get(line.words().get(0).text());
      if (candidates == null) {
        error(
            "%prefer needs the head of a rule, then one of its alternatives",
            line, "for example: %prefer Else -> else Statement");
      } else {
        preferred.addAll(matching(line, candidates));
      }
    }
    return preferred;
  }

  /** The line gives a whole alternative or, failing that, the start of one. */
  private List<Production> matching(WrittenDirective line, List<Production> candidates) {
    List<Lexeme> words = line.words();
    Lexeme second = words.get(1);
    int from = second.kind() == Lexeme.Kind.NAME && NotationReader.isArrow(second.text()) ? 2 : 1;
    List<String> wanted =
        words.subList(from, words.size()).stream()
            .filter(
                word ->
                    word.kind() == Lexeme.Kind.QUOTED
                        ? !word.text().isEmpty()
                        : !EpsilonSpellings.canMean(word.text()))
            .map(Lexeme::text)
            .toList();
    List<Production> found =
        candidates.stream()
            .filter(p -> p.body().size() == wanted.size() && startsWith(p, wanted))
            .toList();
    if (found.isEmpty() && !wanted.isEmpty()) {
      found = candidates.stream().filter(p -> startsWith(p, wanted)).toList();
    }
    if (found.isEmpty()) {
      error(
          words.get(0).text() + " has no such alternative",
          line,
          "give the symbols that the alternative starts with, or ε");
    }
    return found;
  }

  private static boolean startsWith(Production production, List<String> names) {
    return production.body().stream().limit(names.size()).map(Symbol::name).toList().equals(names);
  }

  private void error(String message, WrittenDirective line, String help) {
    diagnostics.add(Diagnostic.error("bad-directive", message, line.span()).withHelp(help));
  }
}
