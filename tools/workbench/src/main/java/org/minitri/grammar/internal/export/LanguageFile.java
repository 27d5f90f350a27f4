package org.minitri.grammar.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Lowering;
import org.minitri.grammar.Production;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.language.LanguageLoader;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.language.Sentences;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.transform.Transformation;
import org.minitri.grammar.transform.Transformed;
import org.minitri.grammar.transform.Transformed.Outcome;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.internal.LargeStack;

/** Writes a grammar as a language file, and tries whether that loads. */
public final class LanguageFile {
  private static final int SAMPLES = 200;

  private LanguageFile() {}

  /** Keeps the rules as they are if they load so, and otherwise makes them LL(1). */
  public static Transformed of(Grammar grammar, long budget) {
    Transformed unchanged =
        new Transformed(Outcome.DONE, Optional.of(grammar), List.of(), List.of());
    Transformed file = write(grammar, unchanged, Set.of());
    return file.outcome() == Outcome.DONE ? file : of(grammar, Transformation.LL1, budget);
  }

  /** Writes the result of a transformation. */
  public static Transformed of(Grammar grammar, Transformation form, long budget) {
    Transformed result = form.apply(grammar, budget);
    if (result.grammar().isEmpty()) {
      return result;
    }
    return write(grammar, result, form == Transformation.LL1 ? greedy(result) : Set.of());
  }

  /** Like every parser generator, it lets an option such as the dangling else take its token. */
  private static Set<Production> greedy(Transformed result) {
    Analysis analysis = Analysis.of(result.grammar().orElseThrow());
    Set<Production> winners = new LinkedHashSet<>();
    for (Conflict conflict : analysis.conflicts()) {
      if (conflict.preferred().isEmpty() && conflict.kind() == Conflict.Kind.FIRST_FOLLOW) {
        conflict.productions().stream()
            .filter(production -> analysis.first(production.body()).contains(conflict.token()))
            .forEach(winners::add);
      }
    }
    return winners;
  }

  private static Transformed write(Grammar original, Transformed result, Set<Production> guessed) {
    LanguageFileWriter writer =
        new LanguageFileWriter(original, result.grammar().orElseThrow(), guessed);
    Source text = Source.of("<result>", LargeStack.call(writer::write));
    List<Diagnostic> errors = new ArrayList<>();
    Optional<LanguageDefinition> language = LanguageLoader.load(text, errors);
    List<String> notes = new ArrayList<>(result.notes());
    if (result.outcome() == Outcome.CONFLICTS_REMAIN) {
      notes.remove(notes.size() - 1); // The loader explains what is left, on the file's own lines.
    }
    notes.addAll(writer.notes());
    Optional<List<String>> lost =
        language
            .filter(loaded -> !guessed.isEmpty())
            .flatMap(loaded -> rejected(loaded.analysis()));
    lost.ifPresent(s -> notes.add("The guessed %prefer rejects: " + SymbolText.sentenceOf(s)));
    if (language.isEmpty()) {
      notes.add("The language file does not load yet:");
      errors.stream().filter(Diagnostic::isError).forEach(error -> notes.add(error.render(text)));
    }
    Optional<Grammar> written =
        NotationReader.readEbnf(text, errors).flatMap(rules -> Lowering.lower(rules, errors));
    Outcome failure =
        result.outcome() == Outcome.OUT_OF_STEPS ? Outcome.OUT_OF_STEPS : Outcome.CONFLICTS_REMAIN;
    boolean done = language.isPresent() && lost.isEmpty();
    return new Transformed(done ? Outcome.DONE : failure, written, result.steps(), notes);
  }

  /** Looks among some short and some random sentences for one that the preferences rule out. */
  private static Optional<List<String>> rejected(Analysis analysis) {
    Grammar grammar = analysis.grammar();
    int length = 2 * Sentences.usualLength(grammar);
    return Stream.of(
            Sentences.shortest(grammar, SAMPLES, length, Budget.DEFAULT / 10),
            Sentences.random(grammar, SAMPLES, length, 1, Budget.DEFAULT / 10))
        .flatMap(sample -> sample.sentences().stream())
        .filter(s -> Method.TABLE.parse(analysis, s).verdict() == Parse.Verdict.REJECTED)
        .min(Comparator.comparingInt(List::size));
  }
}
