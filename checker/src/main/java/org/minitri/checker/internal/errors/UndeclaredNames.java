package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.errors.Wording.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.FormalParameter;
import org.minitri.ast.Node;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.IdentificationTable;
import org.minitri.checker.internal.environment.IdentificationTable.Scope;
import org.minitri.checker.internal.environment.Role;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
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

  /** An undeclared name: its first use, and what is known of the cause. */
  private record Mistake(
      String name,
      Role role,
      Scope scope,
      List<Span> uses,
      @Nullable Binding outOfScope,
      @Nullable Binding meant,
      Scope silentIn) {}

  private final Report report;
  private final Places places;
  private final IdentificationTable table;
  private final Language language;

  private final Map<String, Deque<Mistake>> mistakes = new HashMap<>();
  private final Map<String, Binding> lastDeclared = new HashMap<>();
  private final SimilarNames similar = new SimilarNames();

  /** A scope with a declaration whose name could not be read. Any name may be that one. */
  private @Nullable Scope excused;

  public UndeclaredNames(
      Report report, Places places, IdentificationTable table, Language language) {
    this.report = report;
    this.places = places;
    this.table = table;
    this.language = language;
  }

  public void excuseInThisScope() {
    if (!isExcused()) {
      excused = table.currentScope();
    }
  }

  /** Takes note of a name that the table does not have. */
  public void used(Node use, String name, Role role) {
    if (name.isEmpty() || isExcused()) {
      return;
    }
    Deque<Mistake> earlier = mistakes.computeIfAbsent(name, unseen -> new ArrayDeque<>(1));
    Mistake last = earlier.peek();
    if (last == null || !last.silentIn().isOpen()) {
      earlier.push(diagnose(name, role, places.nameIn(use, name)));
    } else if (last.meant() != null && role == last.role() && isVisible(last.meant())) {
      last.uses().add(places.nameIn(use, name));
    }
  }

  /** Takes note of a declaration, which comes too late for any use in its scope so far. */
  public void declared(Binding binding) {
    if (lastDeclared.put(binding.name(), binding) == null) {
      similar.add(binding.name());
    }
    Deque<Mistake> earlier = mistakes.get(binding.name());
    Mistake first = null;
    while (earlier != null && !earlier.isEmpty() && comesTooEarlyFor(earlier.element(), binding)) {
      first = earlier.pop();
    }
    if (first != null) {
      report.add(usedBeforeDeclaration(first, binding));
    }
  }

  /** Reports the names that no declaration has followed. */
  public void report() {
    Set<String> excusable = report.namesInDoubt();
    mistakes.values().stream()
        .flatMap(Deque::stream)
        .filter(mistake -> !excusable.contains(mistake.name()))
        .forEach(this::report);
  }

  private boolean isExcused() {
    return excused != null && excused.isOpen();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isVisible(Binding binding) {
    return table.retrieve(binding.name()).orElse(null) == binding;
  }

  private boolean comesTooEarlyFor(Mistake mistake, Binding binding) {
    return mistake.scope().isWithin(table.currentScope()) && mistake.role().admits(binding);
  }

  private Mistake diagnose(String name, Role role, Span place) {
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

  private void report(Mistake mistake) {
    if (mistake.outOfScope() != null && mistake.meant() == null) {
      report.add(outOfScope(mistake, mistake.outOfScope()));
      return;
    }
    Diagnostic error =
        Diagnostic.error(
            "undeclared-name", quote(mistake.name()) + " is not declared", mistake.uses().get(0));
    report.add(
        mistake.meant() == null
            ? error.withHelp(adviceOn(mistake))
            : withSuggestion(error, mistake, mistake.meant()));
  }

  private Diagnostic withSuggestion(Diagnostic error, Mistake mistake, Binding meant) {
    List<Edit> edits = mistake.uses().stream().map(use -> new Edit(use, meant.name())).toList();
    if (meant.declaration() == null && meant.name().equalsIgnoreCase(mistake.name())) {
      Diagnostic advised =
          error
              .withNote("capital and small letters differ in a name", error.span())
              .withHelp("write " + quote(meant.name()));
      // 'maxInt' may be a variable whose declaration was forgotten, but 'integer' is no other type.
      return mistake.role() == Role.VALUE ? advised.withGuess(edits) : advised.withFix(edits);
    }
    return places
        .withDeclaration(error, meant)
        .withHelp("did you mean " + quote(meant.name()) + "?")
        .withGuess(edits);
  }

  private String adviceOn(Mistake mistake) {
    boolean mini = language == Language.MINI_TRIANGLE;
    return switch (mistake.role()) {
      case VALUE ->
          "declare it in a 'let', as in " + quote("let var " + mistake.name() + ": Integer in");
      case TYPE ->
          mini
              ? "the types of Mini-Triangle are 'Integer' and 'Boolean'"
              : "the standard types are 'Integer', 'Boolean' and 'Char'; declare others with 'type'";
      case PROCEDURE ->
          mini
              ? "the procedures of Mini-Triangle are 'getint' and 'putint'"
              : "declare it with 'proc'; the standard procedures are get, put, getint, putint, geteol and puteol";
      case FUNCTION -> "declare it with 'func'; the standard functions are chr, ord, eof and eol";
    };
  }

  private Diagnostic outOfScope(Mistake mistake, Binding binding) {
    Diagnostic error =
        Diagnostic.error(
            "out-of-scope",
            quote(mistake.name()) + " is used outside the scope of its declaration",
            mistake.uses().get(0));
    return places
        .withDeclaration(error, binding)
        .withHelp(
            binding.declaration() instanceof FormalParameter
                ? "a parameter is known only in the body of its routine"
                : "a 'let' covers only the one phrase after its 'in'; put 'begin' and 'end' around several commands, or declare the name further out");
  }

  private Diagnostic usedBeforeDeclaration(Mistake mistake, Binding binding) {
    Span use = mistake.uses().get(0);
    boolean inItself = binding.declaration() != null && binding.declaration().span().contains(use);
    String when = inItself ? " is used in its own declaration" : " is used before its declaration";
    Diagnostic error =
        Diagnostic.error("used-before-declaration", quote(mistake.name()) + when, use);
    String mutual =
        mistake.role() == Role.PROCEDURE || mistake.role() == Role.FUNCTION
            ? "; of two routines that call each other, declare one inside the other"
            : "";
    return inItself
        ? error.withHelp("a name is known only from the end of its declaration on")
        : places
            .withDeclaration(error, binding)
            .withHelp(
                "a name is known only after its declaration, so move that further up" + mutual);
  }
}
