package org.minitri.lab.internal.suite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.rules.Alternative;
import org.minitri.lab.internal.rules.TargetedProgramWriter;
import org.minitri.lab.internal.rules.WrittenRules;
import org.minitri.source.Source;

/**
 * Makes the stages of the parser lab for a language file: from the start rule down, one for each
 * rule that has a choice to make, and then whole programs and errors.
 */
final class LoadedParserSuite {
  private static final int MOST_STAGES_OF_RULES = 12;
  private static final int POINTS_FOR_RULES = 60;
  private static final int POINTS_FOR_THE_OTHERS = 20;
  private static final int LEAST_PROGRAMS = 4;

  private final ReferenceParser reference;
  private final LoadedLabLanguage language;
  private final SplittableRandom random;
  private final int sampleSize;
  private final TargetedProgramWriter writer;

  LoadedParserSuite(ReferenceParser reference, SplittableRandom random, int sampleSize)
      throws LabException {
    this.reference = reference;
    this.language = (LoadedLabLanguage) reference.language();
    this.random = random;
    this.sampleSize = sampleSize;
    this.writer = new TargetedProgramWriter(language, language, random, false);
  }

  List<Stage> stages(List<Source> teachers) {
    List<Stage> ofRules = new ArrayList<>();
    List<String> small = new ArrayList<>();
    Set<Alternative> later = new HashSet<>(writer.rules().all());
    alternativesByStage()
        .forEach(
            (name, own) -> {
              own.forEach(later::remove);
              List<String> programs =
                  writer.using(own, later, Math.max(LEAST_PROGRAMS, sampleSize / 2 / own.size()));
              small.addAll(programs);
              Set<String> kinds = own.stream().map(Alternative::kind).collect(Collectors.toSet());
              ofRules.add(
                  new Stage(
                      name,
                      Stage.Role.USUAL,
                      0,
                      programs.stream().map(TestCase::valid).toList(),
                      kinds));
            });
    ofRules.removeIf(stage -> stage.tests().isEmpty());

    List<String> whole = WholePrograms.of(language, random, sampleSize);
    List<TestCase> valid = new ArrayList<>(whole.stream().map(TestCase::valid).toList());
    List<String> tokens = Alternative.terminalsOf(writer.rules().all());
    List<TestCase> errors =
        new ArrayList<>(
            new SingleMistakes(reference, () -> writer.spellings().anyOf(tokens), false).in(small));
    for (Source own : teachers) {
      boolean isValid = language.isValid(own.text());
      (isValid ? valid : errors)
          .add(new TestCase(own.text(), own.name(), isValid ? own.text() : whole.get(0)));
    }
    List<Stage> stages =
        new ArrayList<>(
            Stage.sharing(
                POINTS_FOR_RULES + (errors.isEmpty() ? POINTS_FOR_THE_OTHERS : 0), ofRules));
    stages.add(
        new Stage("whole programs", Stage.Role.USUAL, POINTS_FOR_THE_OTHERS, valid, Set.of()));
    stages.add(new Stage("errors", Stage.Role.USUAL, POINTS_FOR_THE_OTHERS, errors, Set.of()));
    stages.removeIf(stage -> stage.tests().isEmpty());
    return stages;
  }

  /** A rule without a stage of its own is tested with the first rule that uses it. */
  private Map<String, List<Alternative>> alternativesByStage() {
    WrittenRules rules = writer.rules();
    Map<String, List<Alternative>> stages = new LinkedHashMap<>();
    Map<String, String> stageOfUser = new HashMap<>(Map.of(rules.start(), rules.start()));
    Deque<String> pending = new ArrayDeque<>(List.of(rules.start()));
    while (!pending.isEmpty()) {
      String rule = pending.remove();
      List<Alternative> own = rules.of(rule);
      String stage =
          own.size() > 1 && stages.size() < MOST_STAGES_OF_RULES
              ? rule
              : requireNonNull(stageOfUser.get(rule));
      stages.computeIfAbsent(stage, key -> new ArrayList<>()).addAll(own);
      own.stream()
          .flatMap(it -> it.rules().stream())
          .filter(used -> stageOfUser.putIfAbsent(used, stage) == null)
          .forEach(pending::add);
    }
    return stages;
  }
}
