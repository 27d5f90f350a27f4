package org.minitri.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.internal.Empty;
import org.minitri.source.Diagnostic;

/** Interprets {@code %start}, {@code %token} and {@code %prefer}. */
final class Directives {
  /** The last three are for the generator of minitri's own parser. */
  private static final List<String> KNOWN =
      List.of("start", "token", "prefer", "phrase", "synch", "suffix");

  private final List<Statement> lines;
  private final List<Diagnostic> diagnostics;

  Directives(List<Statement> lines, List<Diagnostic> diagnostics) {
    this.lines = lines;
    this.diagnostics = diagnostics;
    for (Statement line : lines) {
      if (!KNOWN.contains(line.head().text())) {
        diagnostics.add(
            Diagnostic.warning(
                    "unknown-directive",
                    "%" + line.head().text() + " is not a directive, and is ignored",
                    line.head().span())
                .withHelp("there are %start, %token and %prefer"));
      }
    }
  }

  List<Directive> all() {
    return lines.stream()
        .map(
            line ->
                new Directive(
                    line.head().text(),
                    line.words().stream().map(Word::text).toList(),
                    line.span()))
        .toList();
  }

  private List<Statement> named(String name) {
    return lines.stream().filter(line -> line.head().isName(name)).toList();
  }

  /** Returns the name of the start symbol, which is the first head unless a line says otherwise. */
  String start(List<Definition> definitions) {
    String start = definitions.get(0).head().name();
    List<Statement> declared = named("start");
    for (Statement line : declared) {
      String name = line.last().text();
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
  Set<Production> preferred(Lowering lowered) {
    Map<String, List<Production>> byRule = new HashMap<>();
    for (Production production : lowered.productions) {
      byRule
          .computeIfAbsent(production.head().rule().name(), unused -> new ArrayList<>())
          .add(production);
    }
    Set<Production> preferred = new HashSet<>();
    for (Statement line : named("prefer")) {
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
  private List<Production> matching(Statement line, List<Production> candidates) {
    List<Word> words = line.words();
    Word second = words.get(1);
    int from = second.kind() == Word.Kind.NAME && Layout.isArrow(second.text()) ? 2 : 1;
    List<String> wanted =
        words.subList(from, words.size()).stream()
            .filter(
                word ->
                    word.kind() == Word.Kind.QUOTED
                        ? !word.text().isEmpty()
                        : !Empty.canMean(word.text()))
            .map(Word::text)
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

  private void error(String message, Statement line, String help) {
    diagnostics.add(Diagnostic.error("bad-directive", message, line.span()).withHelp(help));
  }
}
