package org.minitri.skeleton.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.minitri.ast.Dump;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.LoadedLanguageUnderTest;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.skeleton.internal.text.Words;
import org.minitri.source.Source;

/** Small programs that each show one kind of node, with their dumps, and a few with an error. */
final class TestPrograms {
  private static final int MOST_VALID = 60;
  private static final int MOST_ERRONEOUS = 5;

  private final LoadedLanguage language;
  private final LanguageUnderTest generator;
  private final NameScope names = new NameScope(List.of("aux", "con", "nul", "prn"));
  private final Map<String, String> files = new TreeMap<>();
  private final List<String> valid = new ArrayList<>();
  private String sample = "FILE";

  TestPrograms(LoadedLanguage language) {
    this.language = language;
    this.generator = new LoadedLanguageUnderTest(language.definition());
    Set<String> shown = new HashSet<>();
    for (String program : ProgramGenerator.smallPrograms(generator)) {
      addIfItShowsMore(program + "\n", shown);
    }
    Collections.reverse(valid);
    for (int i = 0, added = 0; i < valid.size() && added < MOST_ERRONEOUS; i++) {
      added += addWithoutAToken(valid.get(i)) ? 1 : 0;
    }
  }

  private void addIfItShowsMore(String program, Set<String> shown) {
    SyntaxResult result = language.parse(Source.of("", program));
    if (result.hasErrors() || valid.size() == MOST_VALID) {
      return;
    }
    String dump = Dump.text(result.tree());
    List<String> kinds = dump.lines().map(line -> line.strip().split(" ", 2)[0]).toList();
    // The root's kind names a program only if nothing else is new.
    Optional<String> subject =
        Stream.concat(kinds.stream().skip(1), kinds.stream())
            .filter(kind -> !shown.contains(kind))
            .findFirst();
    if (subject.isPresent()) {
      shown.addAll(kinds);
      valid.add(program);
      sample = pathFor("valid", Words.of(subject.get().replace("\"", "")));
      files.put(sample, program);
      files.put(sample + ".ast", dump);
    }
  }

  /** Adds a program without its last keyword or mark, if that makes an error of a new sort. */
  private boolean addWithoutAToken(String program) {
    TokenSequence tokens = generator.scan(program);
    for (int i = tokens.size() - 2; i > 0; i--) {
      String broken =
          program.substring(0, tokens.start(i))
              + program.substring(tokens.end(i)).replaceFirst("^ ", "");
      if (tokens.type(i).hasFixedSpelling() && language.parse(Source.of("", broken)).hasErrors()) {
        Words name =
            new Words(Lists.concat(List.of("missing"), Words.of(tokens.type(i).symbol()).all()));
        if (names.isFree(fileName(name))) {
          files.put(pathFor("erroneous", name), broken);
          return true;
        }
      }
    }
    return false;
  }

  private String pathFor(String folder, Words subject) {
    String name = fileName(subject);
    return "testprograms/" + folder + "/" + names.claim(name, name + "-example") + extension();
  }

  private static String fileName(Words words) {
    return String.join("-", words.all()).replaceAll("[^a-z0-9-]+", "x");
  }

  String extension() {
    return generator.extension().replaceAll("[/\\\\]", "-");
  }

  /** Returns the path of one valid program. */
  String sample() {
    return sample;
  }

  Map<String, String> byPath() {
    return files;
  }
}
