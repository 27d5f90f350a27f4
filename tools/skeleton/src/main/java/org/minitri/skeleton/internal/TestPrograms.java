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
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.TokenType;
import org.minitri.skeleton.internal.text.Words;
import org.minitri.source.Source;

/** Small programs that each show one kind of node, with their dumps, and a few with an error. */
final class TestPrograms {
  private static final int MOST_VALID = 60;
  private static final int MOST_ERRONEOUS = 5;

  private final LoadedLanguage language;
  private final LanguageUnderTest generator;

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
      sample = pathFor("valid/", subject.get().replace("\"", ""));
      files.put(sample, program);
      files.put(sample + ".ast", dump);
    }
  }

  /** Adds a program without one of its keywords or marks, if the error then asks for that one. */
  private boolean addWithoutAToken(String program) {
    TokenSequence tokens = generator.scan(program);
    for (int i = tokens.size() - 2; i > 0; i--) {
      TokenType missing = tokens.type(i);
      String rest = program.substring(tokens.end(i));
      String broken = program.substring(0, tokens.start(i)).stripTrailing() + rest;
      String path = pathFor("erroneous/missing-", missing.symbol());
      if (missing.hasFixedSpelling()
          && language.parse(Source.of("", broken)).errors().stream()
              .anyMatch(error -> error.message().startsWith("expected " + missing.description()))
          && files.putIfAbsent(path, broken) == null) {
        return true;
      }
    }
    return false;
  }

  /** The name is plain ASCII, and none of those that Windows keeps for devices. */
  private String pathFor(String start, String subject) {
    String name = String.join("-", Words.of(subject).all()).replaceAll("[^a-z0-9-]+", "x");
    return "testprograms/"
        + start
        + name.replaceFirst("^(aux|con|nul|prn)$", "$1-node")
        + extension();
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
