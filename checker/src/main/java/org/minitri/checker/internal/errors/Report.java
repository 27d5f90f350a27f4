package org.minitri.checker.internal.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.ast.Declaration.FuncDeclaration;
import org.minitri.ast.Declaration.ProcDeclaration;
import org.minitri.ast.Node;
import org.minitri.ast.Walker;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.parser.ParseResult;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * Collects the diagnostics of one program. Around a syntax error that has no safe fix the tree is
 * only a guess, so nothing is reported there.
 */
public final class Report {
  private final ParseResult parsed;
  private final Places places;
  private final boolean hasSyntaxErrors;
  private final List<Diagnostic> errors = new ArrayList<>();

  /** The start and end of each stretch of text that is in doubt. No two overlap. */
  private final NavigableMap<Integer, Integer> doubtful = new TreeMap<>();

  public Report(ParseResult parsed, Places places) {
    this.parsed = parsed;
    this.places = places;
    hasSyntaxErrors = parsed.hasErrors();
    if (hasSyntaxErrors) {
      guessedPlaces(parsed).stream()
          .map(places::clauseAround)
          .sorted(Comparator.comparingInt(Span::start))
          .forEach(this::doubt);
    }
  }

  void add(Diagnostic error) {
    add(error, error.span());
  }

  /** Adds an error that rests on the whole of a phrase, though it may point at only a part. */
  void add(Diagnostic error, Span phrase) {
    if (!isInDoubt(phrase) && error.notes().stream().noneMatch(note -> isInDoubt(note.span()))) {
      errors.add(hasSyntaxErrors && !error.fix().isEmpty() ? error.withGuess(error.fix()) : error);
    }
  }

  /** Tells whether a declaration is in doubt. A routine's body has no part in that. */
  public boolean isInDoubt(Binding binding) {
    Node declaration = binding.declaration();
    if (declaration == null) {
      return false;
    }
    Span span = declaration.span();
    if (declaration instanceof ProcDeclaration d) {
      return isInDoubt(new Span(span.start(), d.body().span().start()));
    } else if (declaration instanceof FuncDeclaration d) {
      return isInDoubt(new Span(span.start(), d.body().span().start()));
    }
    return isInDoubt(span);
  }

  /** Tells whether a declaration has no name, or one that recovery has picked up further on. */
  public boolean hasLostItsName(Binding binding) {
    String name = binding.name();
    Node declaration = binding.declaration();
    return name.isEmpty()
        || (declaration != null
            && isInDoubt(binding)
            && !places.text(places.nameIn(declaration, name)).equals(name));
  }

  boolean hasDoubts() {
    return !doubtful.isEmpty();
  }

  boolean isInDoubt(Span span) {
    Map.Entry<Integer, Integer> before = doubtful.lowerEntry(span.end());
    return before != null && before.getValue() > span.start();
  }

  /** Merges in the parser's diagnostics. At one place, its errors win and its warnings lose. */
  public List<Diagnostic> inSourceOrder() {
    Comparator<Diagnostic> byPlace = Comparator.comparingInt(error -> error.span().start());
    Set<Span> syntaxErrors = placesOf(parsed.errors());
    errors.removeIf(error -> syntaxErrors.contains(error.span()));
    errors.sort(byPlace);
    Set<Span> taken = placesOf(errors);
    return Stream.concat(
            parsed.diagnostics().stream().filter(d -> !taken.contains(d.span())),
            CommonCauses.merge(errors).stream())
        .sorted(byPlace)
        .toList();
  }

  private static Set<Span> placesOf(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::span).collect(Collectors.toSet());
  }

  /** Recovery is silent soon after an error, so an error node may have no error of its own. */
  private static List<Span> guessedPlaces(ParseResult parsed) {
    List<Span> guessed = new ArrayList<>();
    parsed.errors().stream().filter(e -> e.fix().isEmpty()).forEach(e -> guessed.add(e.span()));
    Walker.walk(
        parsed.program(),
        (node, depth) -> {
          if (node.isError()) {
            guessed.add(node.span());
          }
        });
    return guessed;
  }

  private void doubt(Span span) {
    Map.Entry<Integer, Integer> last = doubtful.lastEntry();
    boolean joins = last != null && span.start() <= last.getValue();
    doubtful.merge(joins ? last.getKey() : span.start(), span.end(), Math::max);
  }
}
