package org.minitri.lab.internal.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.changes.Change;
import org.minitri.lab.internal.changes.Dialect;
import org.minitri.source.Source;

/**
 * Makes the stages of the extension lab: one for what must go on working, one for each change, and
 * one for the changes together. Outside the first, there is no test that the starter passes.
 */
final class ExtensionSuite {
  private static final int POINTS_FOR_UNCHANGED = 20;
  private static final int POINTS_FOR_TOGETHER = 10;
  private static final int LEAST_UNCHANGED = 10;

  private final ReferenceParser reference;
  private final LoadedLabLanguage language;
  private final Dialect dialect;
  private final SplittableRandom random;
  private final int sampleSize;
  private final SingleMistakes mistakes;
  private final String smallestProgram;

  ExtensionSuite(ReferenceParser reference, SplittableRandom random, int sampleSize)
      throws LabException {
    this.reference = reference;
    this.language = (LoadedLabLanguage) reference.language();
    this.dialect = new Dialect(language, random, reference.protocol().isSlow() ? 2 : 4, false);
    this.random = random;
    this.sampleSize = sampleSize;
    this.mistakes = new SingleMistakes(reference, dialect::anySharedToken, true);
    this.smallestProgram =
        dialect.inheritedPrograms().stream()
            .min(reference.smallestFirst())
            .orElseGet(() -> WholePrograms.of(language, random, 1).get(0));
  }

  List<Stage> stages(List<Source> teachers) throws LabException {
    List<TestCase> own = teachers.stream().map(it -> test(it.text(), it.name())).toList();
    List<TestCase> unchanged = unchanged(own);
    List<Stage> changes = new ArrayList<>();
    for (Change change : dialect.changes()) {
      List<TestCase> tests = testsOf(change);
      if (!tests.isEmpty()) {
        changes.add(new Stage(change.name(), Stage.Role.USUAL, 0, tests, change.kinds()));
      }
    }
    List<String> mixed =
        Lists.concat(dialect.mixedPrograms(), WholePrograms.of(language, random, sampleSize));
    List<TestCase> together =
        Stream.concat(mixed.stream().map(TestCase::valid), own.stream())
            .filter(test -> !starterPasses(test))
            .toList();
    int pointsLeft =
        100
            - (unchanged.isEmpty() ? 0 : POINTS_FOR_UNCHANGED)
            - (together.isEmpty() ? 0 : POINTS_FOR_TOGETHER);
    if (changes.isEmpty() || changes.size() > pointsLeft) {
      throw new LabException(
          changes.isEmpty()
              ? "there is nothing to set: no test tells " + language + " from " + dialect.base()
              : language + " has too many changes to give each a point; set --lab parser");
    }
    List<Stage> stages = new ArrayList<>();
    stages.add(
        new Stage(
            "what worked before",
            Stage.Role.REGRESSION,
            POINTS_FOR_UNCHANGED,
            unchanged,
            Set.of()));
    stages.addAll(Stage.sharing(pointsLeft, changes));
    stages.add(
        new Stage(
            "whole programs", Stage.Role.ALL_CHANGES, POINTS_FOR_TOGETHER, together, Set.of()));
    stages.removeIf(stage -> stage.tests().isEmpty());
    return stages;
  }

  /** If a change touches every program, as a new heading does, none of them works as before. */
  private List<TestCase> unchanged(List<TestCase> teachers) {
    List<String> programs = dialect.inheritedPrograms();
    List<String> alike = programs.stream().filter(it -> starterPasses(TestCase.valid(it))).toList();
    boolean areEnough = alike.size() >= Math.min(LEAST_UNCHANGED, programs.size() / 2);
    List<TestCase> tests =
        new ArrayList<>((areEnough ? alike : programs).stream().map(TestCase::valid).toList());
    mistakes.in(areEnough ? alike : programs).stream()
        .filter(it -> !areEnough || starterPasses(it))
        .forEach(tests::add);
    teachers.stream().filter(this::starterPasses).forEach(tests::add);
    return TestCase.favouring(test -> test.program().equals(test.control()), tests);
  }

  private List<TestCase> testsOf(Change change) {
    List<TestCase> tests =
        change.programs(sampleSize / 2).stream()
            .distinct()
            .filter(program -> !language.hasScannerErrors(program))
            .map(program -> test(program, ""))
            .filter(test -> !starterPasses(test.program()))
            .collect(Collectors.toCollection(ArrayList::new));
    tests.addAll(
        mistakes
            .in(tests.stream().map(TestCase::program).filter(language::isValid).toList())
            .stream()
            .filter(it -> !starterPasses(it))
            .toList());
    return TestCase.favouring(test -> test.program().equals(test.control()), tests);
  }

  private TestCase test(String program, String origin) {
    return new TestCase(program, origin, language.isValid(program) ? program : smallestProgram);
  }

  private boolean starterPasses(TestCase test) {
    return starterPasses(test.program()) && dialect.base().isValid(test.control());
  }

  private boolean starterPasses(String program) {
    return reference.agrees(program, dialect.base().answer(program));
  }
}
