package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.errors.CheckerWording.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.FormalParameter;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.IdentificationTable.Scope;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.StandardEnvironment;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/** The errors of names that have no declaration where they are used. */
final class UndeclaredNameErrors {
  /**
   * An undeclared name, and what is known of the cause.
   *
   * @param scope the scope of its uses
   * @param uses the first use, and those that a suggestion would change with it
   * @param outOfScope a declaration of it in a scope that has ended
   * @param meant a similar name that would do
   * @param silentIn the scope in which no further use is reported
   */
  record Mistake(
      String name,
      NameRole role,
      Scope scope,
      List<Span> uses,
      @Nullable Binding outOfScope,
      @Nullable Binding meant,
      Scope silentIn) {

    /** Tells whether one forgotten declaration explains both this and an earlier mistake. */
    boolean includes(Mistake earlier) {
      return isUnexplained()
          && earlier.isUnexplained()
          && role == earlier.role
          && earlier.scope.isWithin(scope);
    }

    private boolean isUnexplained() {
      return outOfScope == null && meant == null;
    }
  }

  private final Report report;
  private final Places places;
  private final Language language;

  UndeclaredNameErrors(Report report, Places places, Language language) {
    this.report = report;
    this.places = places;
    this.language = language;
  }

  void undeclared(Mistake mistake) {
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
      return mistake.role() == NameRole.VALUE ? advised.withGuess(edits) : advised.withFix(edits);
    }
    return places
        .withDeclaration(error, meant)
        .withHelp("did you mean " + quote(meant.name()) + "?")
        .withGuess(edits);
  }

  boolean isStandardOnlyInTriangle(String name) {
    return language == Language.MINI_TRIANGLE
        && new StandardEnvironment(Language.TRIANGLE)
            .names().stream().anyMatch(standard -> standard.name().equals(name));
  }

  private String adviceOn(Mistake mistake) {
    boolean mini = language == Language.MINI_TRIANGLE;
    if (isStandardOnlyInTriangle(mistake.name())) {
      return "it is standard in Triangle, but this program is read as Mini-Triangle";
    }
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

  void usedBeforeDeclaration(Mistake mistake, Binding binding) {
    Span use = mistake.uses().get(0);
    boolean inItself = binding.declaration() != null && binding.declaration().span().contains(use);
    String when = inItself ? " is used in its own declaration" : " is used before its declaration";
    Diagnostic error =
        Diagnostic.error("used-before-declaration", quote(mistake.name()) + when, use);
    String mutual =
        mistake.role() == NameRole.PROCEDURE || mistake.role() == NameRole.FUNCTION
            ? "; of two routines that call each other, declare one inside the other"
            : "";
    report.add(
        inItself
            ? error.withHelp("a name is known only from the end of its declaration on")
            : places
                .withDeclaration(error, binding)
                .withHelp(
                    "a name is known only after its declaration, so move that further up"
                        + mutual));
  }
}
