package org.minitri.lab.internal.suite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.minitri.ast.Node;
import org.minitri.ast.Walker;
import org.minitri.differential.internal.generation.Mutator;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.generation.ReferenceRecognizer;
import org.minitri.differential.internal.generation.Speller;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.source.Source;

/** Makes the five stages of the parser lab and the recovery lab for a built-in language. */
public final class BuiltInSuite {
  public static final List<String> STAGE_NAMES =
      List.of("expressions", "commands", "declarations", "whole programs", "errors");

  private static final int GENERATED_PROGRAMS = 200;
  private static final int[] SIZES = {10, 20, 40, 80};

  private final ReferenceParser reference;
  private final BuiltInLabLanguage language;
  private final boolean isRecovery;
  private final SplittableRandom random;
  private final int sampleSize;
  private final List<String> corpus = new ArrayList<>();
  private final List<String> erroneousCorpus = new ArrayList<>();
  private final List<String> generated = new ArrayList<>();
  private final List<TestCase> wholePrograms = new ArrayList<>();
  private final List<TestCase> errors = new ArrayList<>();

  BuiltInSuite(ReferenceParser reference, SplittableRandom random, int sampleSize) {
    this.reference = reference;
    this.language = (BuiltInLabLanguage) reference.language();
    this.isRecovery = reference.lab().kind() == Lab.Kind.RECOVERY;
    this.random = random;
    this.sampleSize = sampleSize;
    for (Source source : corpus(language)) {
      if (!language.hasScannerErrors(source.text())) {
        (reference.isValid(source.text()) ? corpus : erroneousCorpus).add(source.text());
      }
    }
    ProgramGenerator generator = new ProgramGenerator(language.language(), random);
    for (int i = 0; i < GENERATED_PROGRAMS; i++) {
      generated.add(String.join(" ", generator.next(SIZES[i % SIZES.length])));
    }
  }

  /** Returns the corpus's programs in one language, valid and erroneous. */
  public static List<Source> corpus(LabLanguage language) {
    return Kit.folder(Kit.CORPUS).entrySet().stream()
        .filter(file -> file.getKey().endsWith(language.extension()))
        .map(file -> Source.decode(file.getKey(), file.getValue()))
        .filter(program -> TeachersTests.isWithinLimits(program, language))
        .toList();
  }

  List<Stage> stages(List<Source> teachers) {
    List<String> whole = Stream.concat(corpus.stream(), generated.stream()).toList();
    SmallPrograms phrases = new SmallPrograms(language, whole);
    List<String> small = new ArrayList<>();
    List<List<TestCase>> tests = new ArrayList<>();
    for (SmallPrograms.Topic topic : SmallPrograms.Topic.values()) {
      List<String> programs = choose(phrases.of(topic));
      small.addAll(programs);
      tests.add(new ArrayList<>(isRecovery ? singleMistakes(programs) : valid(programs)));
    }
    tests.get(0).removeIf(test -> !test.program().startsWith(ReferenceParser.ASSIGN));
    fillLastStages(small, whole);
    teachers.forEach(this::add);
    tests.addAll(List.of(wholePrograms, errors));
    boolean bare = !isRecovery && reference.protocol() == TestSuite.Protocol.PROJECT;
    List<Stage> stages = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      stages.add(
          new Stage(
              STAGE_NAMES.get(i),
              i == 0 && bare ? Stage.Role.BARE_EXPRESSIONS : Stage.Role.USUAL,
              100 / tests.size(),
              isRecovery ? favouringSynchSets(tests.get(i)) : tests.get(i),
              Set.of()));
    }
    return stages;
  }

  private void fillLastStages(List<String> small, List<String> whole) {
    List<TestCase> mistakes =
        erroneousCorpus.stream().map(program -> new TestCase(program, "", pick(corpus))).toList();
    if (isRecovery) {
      wholePrograms.addAll(mistakes);
      errors.addAll(mutants(whole, 3 * sampleSize));
    } else {
      wholePrograms.addAll(valid(corpus));
      wholePrograms.addAll(valid(generated.stream().distinct().limit(sampleSize).toList()));
      errors.addAll(singleMistakes(small));
      errors.addAll(reference.protocol().isSlow() ? List.of() : mistakes);
      errors.addAll(mutants(small, sampleSize));
    }
  }

  /** Adds a teacher's program to the stage that has programs like it. */
  private void add(Source source) {
    String program = source.text();
    if (!reference.isValid(program)) {
      (isRecovery ? wholePrograms : errors).add(new TestCase(program, source.name(), pick(corpus)));
    } else {
      // The recovery lab's starter parses valid programs already, so by itself that earns nothing.
      String test = isRecovery ? pick(erroneousCorpus) : program;
      wholePrograms.add(new TestCase(test, source.name(), program));
    }
  }

  /**
   * Most single mistakes need no synch set, though the sets are what the lab is about. So the tests
   * that need one carry two thirds of a stage's weight.
   */
  private List<TestCase> favouringSynchSets(List<TestCase> tests) {
    return TestCase.favouring(test -> needsSynchSet(test.program()), tests);
  }

  /** Tells whether a phrase does not start, and skipping stops in time to save a later one. */
  private boolean needsSynchSet(String program) {
    List<Integer> places = language.answer(program).errors();
    List<Node> nodes = new ArrayList<>();
    Walker.walk(language.parse(program).program(), (node, depth) -> nodes.add(node));
    return nodes.stream()
        .dropWhile(node -> !isSkippedPhrase(node, places))
        .anyMatch(node -> !node.isError() && node.span().length() > 0);
  }

  private static boolean isSkippedPhrase(Node node, List<Integer> errors) {
    return node.isError()
        && !node.kind().equals("ErrorToken")
        && (node.span().length() == 0 || errors.contains(node.span().start()));
  }

  /** Returns the smallest programs that between them use every table cell, and a random sample. */
  private List<String> choose(List<String> programs) {
    Set<String> chosen = new LinkedHashSet<>();
    BitSet cells = new BitSet();
    for (String program : programs.stream().sorted(reference.smallestFirst()).toList()) {
      int before = cells.cardinality();
      new ReferenceRecognizer(language.language()).run(language.tokens(program), cells);
      if (cells.cardinality() > before) {
        chosen.add(program);
      }
    }
    for (int i = 0; i < sampleSize; i++) {
      chosen.add(pick(programs));
    }
    return List.copyOf(chosen);
  }

  private static List<TestCase> valid(List<String> programs) {
    return programs.stream().map(TestCase::valid).toList();
  }

  private List<TestCase> singleMistakes(List<String> programs) {
    Speller speller = new Speller(language.language(), random);
    return new SingleMistakes(reference, speller::anyToken, false).in(programs);
  }

  private List<TestCase> mutants(List<String> programs, int count) {
    Mutator mutator = new Mutator(language.language(), random);
    Map<String, TestCase> mutants = new LinkedHashMap<>();
    while (mutants.size() < count) {
      String program = pick(programs);
      String mutant =
          String.join(
              " ", mutator.mutate(reference.words(program), reference.words(pick(programs))));
      if (!reference.isValid(mutant) && !language.hasScannerErrors(mutant)) {
        mutants.put(mutant, new TestCase(mutant, "", program));
      }
    }
    return List.copyOf(mutants.values());
  }

  private String pick(List<String> programs) {
    return programs.get(random.nextInt(programs.size()));
  }
}
