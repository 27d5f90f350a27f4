package org.minitri.checker.internal.errors;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.IdentificationTable;
import org.minitri.checker.internal.environment.IdentificationTable.Scope;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.errors.UndeclaredNameErrors.Mistake;
import org.minitri.scanner.Language;
import org.minitri.source.Span;

/**
 * Reports each undeclared name once in its scope. The errors wait for the end of the program, since
 * a declaration may yet follow, and then the mistake is one of order.
 */
public final class UndeclaredNames {
  /** The standard names that programmers of other languages reach for, in lower case. */
  private static final Map<String, String> FOREIGN_NAMES =
      Map.of(
          "int", "Integer",
          "bool", "Boolean",
          "character", "Char",
          "print", "putint",
          "write", "putint",
          "println", "puteol",
          "writeln", "puteol",
          "read", "getint",
          "readln", "geteol");

  private final Report report;
  private final Places places;
  private final IdentificationTable table;
  private final UndeclaredNameErrors errors;

  private final Map<String, Deque<Mistake>> mistakes = new HashMap<>();
  private final Map<String, Binding> lastDeclared = new HashMap<>();
  private final Map<String, Integer> certainUses = new HashMap<>();
  private final SimilarNames similar = new SimilarNames();

  /** A scope with a declaration whose name could not be read. Any name may be that one. */
  private @Nullable Scope excused;

  public UndeclaredNames(
      Report report, Places places, IdentificationTable table, Language language) {
    this.report = report;
    this.places = places;
    this.table = table;
    errors = new UndeclaredNameErrors(report, places, language);
  }

  public void excuseInThisScope() {
    if (!isExcused()) {
      excused = table.currentScope();
    }
  }

  /** Takes note of a name that the table does not have. */
  public void used(Node use, String name, NameRole role) {
    if (name.isEmpty() || isExcused()) {
      return;
    }
    Span place = places.nameIn(use, name);
    if (!report.isInDoubt(place)) {
      certainUses.merge(name, 1, Integer::sum);
    }
    Deque<Mistake> earlier = mistakes.computeIfAbsent(name, unseen -> new ArrayDeque<>(1));
    Mistake last = earlier.peek();
    if (last == null || !last.silentIn().isOpen()) {
      Mistake mistake = diagnose(name, role, place);
      while (!earlier.isEmpty() && mistake.includes(earlier.element())) {
        mistake.uses().set(0, earlier.pop().uses().get(0));
      }
      earlier.push(mistake);
    } else if (last.meant() != null && role == last.role() && isVisible(last.meant())) {
      last.uses().add(place);
    }
  }

  /** Takes note of a declaration, which comes too late for any use in its scope so far. */
  public void declared(Binding binding) {
    if (lastDeclared.put(binding.name(), binding) == null) {
      similar.add(binding.name());
    }
    Deque<Mistake> earlier = mistakes.get(binding.name());
    Mistake first = null;
    while (earlier != null && !earlier.isEmpty() && wouldBeResolvedBy(earlier.element(), binding)) {
      first = earlier.pop();
    }
    if (first != null) {
      errors.usedBeforeDeclaration(first, binding);
    }
  }

  /** Reports the names that no declaration has followed. */
  public void report() {
    Predicate<String> excusable = report.hasDoubts() ? mayHaveLostItsDeclaration() : name -> false;
    mistakes.values().stream()
        .flatMap(Deque::stream)
        .filter(mistake -> !excusable.test(mistake.name()))
        .forEach(errors::undeclared);
  }

  /** A syntax error may have spoilt a declaration, or cut its scope short. */
  private Predicate<String> mayHaveLostItsDeclaration() {
    Map<String, Integer> occurrences = places.occurrencesOfNames();
    return name ->
        occurrences.getOrDefault(name, 0) > certainUses.getOrDefault(name, 0)
            || errors.isStandardOnlyInTriangle(name);
  }

  private boolean isExcused() {
    return excused != null && excused.isOpen();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isVisible(Binding binding) {
    return table.retrieve(binding.name()).orElse(null) == binding;
  }

  private boolean wouldBeResolvedBy(Mistake mistake, Binding binding) {
    return mistake.scope().isWithin(table.currentScope()) && mistake.role().admits(binding);
  }

  private Mistake diagnose(String name, NameRole role, Span place) {
    Predicate<String> suitable = other -> table.retrieve(other).filter(role::admits).isPresent();
    Optional<String> meant =
        similar
            .closestTo(name, suitable)
            .or(() -> Optional.ofNullable(FOREIGN_NAMES.get(name.toLowerCase(Locale.ROOT))))
            .filter(suitable);
    // It may be the declaration that is misspelt, and then all uses in its scope are one mistake.
    Scope silentIn = meant.flatMap(table::scopeOf).orElse(table.currentScope());
    return new Mistake(
        name,
        role,
        table.currentScope(),
        new ArrayList<>(List.of(place)),
        Optional.ofNullable(lastDeclared.get(name)).filter(role::admits).orElse(null),
        meant.flatMap(table::retrieve).orElse(null),
        silentIn);
  }
}
