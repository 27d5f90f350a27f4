package org.minitri.lab.internal.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.changes.Change;
import org.minitri.lab.internal.changes.Dialect;
import org.minitri.lab.internal.changes.Markdown;
import org.minitri.lab.internal.changes.TreeDirectives;
import org.minitri.lab.internal.rules.Alternative;
import org.minitri.lab.internal.rules.WrittenRules;
import org.minitri.lab.internal.suite.ReferenceParser;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestCase;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.source.Position;
import org.minitri.source.Source;

/** The handout of a lab for a language file. That of the extension lab shows only the changes. */
final class LoadedHandout {
  private static final int CANDIDATES = 40;
  private static final int MOST_EXAMPLES = 4;

  private final TestSuite suite;
  private final ReferenceParser reference;
  private final LoadedLabLanguage language;

  LoadedHandout(TestSuite suite, LoadedLabLanguage language) {
    this.suite = suite;
    this.reference = suite.reference();
    this.language = language;
  }

  String text() throws LabException {
    Map<String, String> parts = new HashMap<>();
    parts.put("stages", stages());
    parts.put("directives", TreeDirectives.explain(language));
    parts.put("parseTree", language.definition().givesParseTree() ? "yes" : "");
    if (reference.lab().kind() == Lab.Kind.EXTENSION) {
      Dialect dialect = new Dialect(language, new SplittableRandom(1), MOST_EXAMPLES, true);
      parts.put("base", dialect.base().toString());
      parts.put(
          "changes",
          dialect.changes().stream()
              .map(change -> section(change, dialect.base()))
              .collect(Collectors.joining())
              .strip());
    } else {
      parts.put(
          "grammar",
          Markdown.block(Alternative.show(new WrittenRules(language).all())).stripTrailing());
      parts.put("example", example(sample()).stripTrailing());
    }
    return LabTemplates.fill("loaded-handout.md", reference.lab(), parts);
  }

  private String stages() {
    List<String> lines = new ArrayList<>();
    for (Stage stage : suite.stages()) {
      lines.add(
          (lines.size() + 1)
              + ". "
              + Markdown.code(stage.name())
              + ": "
              + stage.points()
              + " points");
    }
    return String.join("\n", lines);
  }

  /** Returns a program of middling size from the first stage that has one. */
  private String sample() {
    List<String> programs =
        suite.stages().get(0).tests().stream()
            .map(TestCase::program)
            .sorted(reference.smallestFirst())
            .toList();
    return programs.get(programs.size() / 2);
  }

  private String section(Change change, LoadedLabLanguage base) {
    List<String> shown =
        change.programs(CANDIDATES).stream()
            .filter(program -> !language.hasScannerErrors(program))
            .filter(program -> !reference.agrees(program, base.answer(program)))
            .toList();
    StringBuilder text =
        new StringBuilder("### " + Markdown.code(change.name()) + "\n\n" + change.description());
    examplesAmong(shown.stream().filter(language::isValid).toList(), change)
        .forEach(it -> text.append(example(it)));
    shown.stream()
        .filter(program -> !language.isValid(program) && base.isValid(program))
        .min(reference.smallestFirst())
        .ifPresent(it -> text.append(example(it)));
    return text + (shown.isEmpty() ? "No test depends on this change.\n\n" : "");
  }

  /** Returns the first program, and the smallest that show a change's other tokens and kinds. */
  private List<String> examplesAmong(List<String> programs, Change change) {
    Set<String> unseen = new HashSet<>(change.kinds());
    unseen.addAll(change.tokens());
    List<String> examples = new ArrayList<>();
    for (String program :
        Stream.concat(
                programs.stream().limit(1), programs.stream().sorted(reference.smallestFirst()))
            .toList()) {
      Set<String> has = new HashSet<>(List.of(language.answer(program).tree().split("\\s+", -1)));
      language.scan(program).forEach(token -> has.add(token.symbol()));
      if ((unseen.removeAll(has) || examples.isEmpty()) && examples.size() < MOST_EXAMPLES) {
        examples.add(program);
      }
    }
    return examples;
  }

  private String example(String program) {
    Answer answer = language.answer(program);
    String text = Markdown.block(program.isBlank() ? "(an empty file)" : program);
    if (answer.accepts()) {
      return "This program:\n\n" + text + "has this tree:\n\n" + Markdown.block(answer.tree());
    }
    Position place = Source.of("", program).position(answer.errors().get(0));
    return "This program was valid, and must now get its first error at " + place + ":\n\n" + text;
  }
}
