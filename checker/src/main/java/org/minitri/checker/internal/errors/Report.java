package org.minitri.checker.internal.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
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
import org.minitri.checker.internal.environment.Binding;
import org.minitri.parser.ParseResult;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * Collects the diagnostics of one program, so that one mistake gives one error. Around a syntax
 * error that has no safe fix the tree is only a guess, so nothing is reported there. Uses that
 * clash with one declaration in the same way are one error, since the mistake may well be in the
 * declaration.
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
    parsed.errors().stream()
        .filter(error -> error.fix().isEmpty())
        .map(error -> places.clauseAround(error.span()))
        .sorted(Comparator.comparingInt(Span::start))
        .forEach(this::doubt);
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

  /** Returns the names whose declarations a syntax error may have spoilt, or cut short in scope. */
  Set<String> namesInDoubt() {
    return doubtful.isEmpty() ? Set.of() : places.namesDeclaredOrIn(this::isInDoubt);
  }

  private boolean isInDoubt(Span span) {
    Map.Entry<Integer, Integer> before = doubtful.lowerEntry(span.end());
    return before != null && before.getValue() > span.start();
  }

  /** Merges in the parser's diagnostics. A warning gives way to an error at the same place. */
  public List<Diagnostic> inSourceOrder() {
    Comparator<Diagnostic> byPlace = Comparator.comparingInt(error -> error.span().start());
    errors.sort(byPlace);
    Map<String, List<Diagnostic>> byCause = new LinkedHashMap<>();
    for (Diagnostic error : errors) {
      Span cause = error.notes().isEmpty() ? error.span() : error.notes().get(0).span();
      byCause.computeIfAbsent(cause + error.message(), first -> new ArrayList<>(1)).add(error);
    }
    Set<Span> taken = errors.stream().map(Diagnostic::span).collect(Collectors.toSet());
    return Stream.concat(
            parsed.diagnostics().stream().filter(d -> d.isError() || !taken.contains(d.span())),
            byCause.values().stream().map(Report::asOne))
        .sorted(byPlace)
        .toList();
  }

  private static Diagnostic asOne(List<Diagnostic> alike) {
    List<Span> uses = alike.stream().map(Diagnostic::span).distinct().toList();
    if (uses.size() == 1) {
      return alike.get(0);
    }
    String others = uses.size() == 2 ? "" : ", and in " + (uses.size() - 2) + " more of its uses";
    return alike.get(0).withNote("the same goes wrong here" + others, uses.get(1));
  }

  private void doubt(Span span) {
    Map.Entry<Integer, Integer> last = doubtful.lastEntry();
    boolean joins = last != null && span.start() <= last.getValue();
    doubtful.merge(joins ? last.getKey() : span.start(), span.end(), Math::max);
  }
}
