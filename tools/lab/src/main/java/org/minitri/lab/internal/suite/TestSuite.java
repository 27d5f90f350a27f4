package org.minitri.lab.internal.suite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.minitri.differential.internal.generation.Mutator;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.generation.ReferenceRecognizer;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** The tests of a lab, stage by stage. The same seed gives the same tests. */
public final class TestSuite {
  private static final int GENERATED_PROGRAMS = 200;
  private static final int[] SIZES = {10, 20, 40, 80};

  private final Lab lab;
  private final ReferenceParser reference;
  private final SplittableRandom random;
  private final int sampleSize;
  private final List<String> corpus = new ArrayList<>();
  private final List<String> erroneousCorpus = new ArrayList<>();
  private final List<String> generated = new ArrayList<>();
  private final Map<Stage, List<TestCase>> stages = new EnumMap<>(Stage.class);

  /**
   * Makes the tests.
   *
   * @param sampleSize how many programs a stage gets by chance, besides those that cover its rules
   */
  public TestSuite(Lab lab, long seed, int sampleSize) {
    this.lab = lab;
    this.reference = new ReferenceParser(lab);
    this.random = new SplittableRandom(seed);
    this.sampleSize = sampleSize;
    for (Source source : corpus(lab.language())) {
      if (reference.fits(Stage.ERRORS, source.text())) {
        (reference.isValid(source.text()) ? corpus : erroneousCorpus).add(source.text());
      }
    }
    ProgramGenerator generator = new ProgramGenerator(lab.language(), random);
    for (int i = 0; i < GENERATED_PROGRAMS; i++) {
      generated.add(String.join(" ", generator.next(SIZES[i % SIZES.length])));
    }
    fill();
  }

  /** Returns the corpus's programs in one language, valid and erroneous. */
  public static List<Source> corpus(Language language) {
    return Kit.folder(Kit.CORPUS).entrySet().stream()
        .filter(file -> file.getKey().endsWith(language.extension()))
        .map(file -> Source.decode(file.getKey(), file.getValue()))
        .filter(program -> ReferenceParser.isWithinLimits(program, language))
        .toList();
  }

  public List<TestCase> of(Stage stage) {
    return Collections.unmodifiableList(cases(stage));
  }

  /** Adds a teacher's program to the stage that has programs like it. */
  public void add(Source source) {
    String program = source.text();
    if (!reference.isValid(program)) {
      Stage stage = lab.kind() == Lab.Kind.PARSER ? Stage.ERRORS : Stage.WHOLE_PROGRAMS;
      cases(stage).add(new TestCase(program, source.name(), pick(corpus)));
    } else {
      // The recovery lab's starter parses valid programs already, so by itself that earns nothing.
      String test = lab.kind() == Lab.Kind.PARSER ? program : pick(erroneousCorpus);
      cases(Stage.WHOLE_PROGRAMS).add(new TestCase(test, source.name(), program));
    }
  }

  private void fill() {
    List<String> whole = Stream.concat(corpus.stream(), generated.stream()).toList();
    SmallPrograms phrases = new SmallPrograms(reference, whole);
    List<String> small = new ArrayList<>();
    for (Stage stage : List.of(Stage.EXPRESSIONS, Stage.COMMANDS, Stage.DECLARATIONS)) {
      List<String> programs = choose(phrases.of(stage));
      small.addAll(programs);
      cases(stage).addAll(lab.kind() == Lab.Kind.PARSER ? valid(programs) : slips(programs));
    }
    cases(Stage.EXPRESSIONS).removeIf(test -> !test.program().startsWith(ReferenceParser.ASSIGN));
    List<TestCase> mistakes =
        erroneousCorpus.stream().map(program -> new TestCase(program, "", pick(corpus))).toList();
    if (lab.kind() == Lab.Kind.PARSER) {
      cases(Stage.WHOLE_PROGRAMS).addAll(valid(corpus));
      cases(Stage.WHOLE_PROGRAMS)
          .addAll(valid(generated.stream().distinct().limit(sampleSize).toList()));
      cases(Stage.ERRORS).addAll(slips(small));
      cases(Stage.ERRORS).addAll(mistakes);
      cases(Stage.ERRORS).addAll(mutants(small, sampleSize));
    } else {
      cases(Stage.WHOLE_PROGRAMS).addAll(mistakes);
      cases(Stage.ERRORS).addAll(mutants(whole, 3 * sampleSize));
    }
  }

  /** Returns the smallest programs that between them use every table cell, and a random sample. */
  private List<String> choose(List<String> programs) {
    Set<String> chosen = new LinkedHashSet<>();
    BitSet cells = new BitSet();
    for (String program : programs.stream().sorted(reference.smallestFirst()).toList()) {
      int before = cells.cardinality();
      new ReferenceRecognizer(lab.language()).run(reference.scan(program), cells);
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

  private List<TestCase> slips(List<String> programs) {
    return SingleMistakes.in(programs, reference, lab.language(), random);
  }

  private List<TestCase> mutants(List<String> programs, int count) {
    Mutator mutator = new Mutator(lab.language(), random);
    Map<String, TestCase> mutants = new LinkedHashMap<>();
    while (mutants.size() < count) {
      String program = pick(programs);
      String mutant = String.join(" ", mutator.mutate(words(program), words(pick(programs))));
      if (!reference.isValid(mutant) && reference.fits(Stage.ERRORS, mutant)) {
        mutants.put(mutant, new TestCase(mutant, "", program));
      }
    }
    return List.copyOf(mutants.values());
  }

  private List<String> words(String program) {
    return SmallPrograms.words(reference.scan(program));
  }

  private String pick(List<String> programs) {
    return programs.get(random.nextInt(programs.size()));
  }

  private List<TestCase> cases(Stage stage) {
    return stages.computeIfAbsent(stage, unused -> new ArrayList<>());
  }
}
