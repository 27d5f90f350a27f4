package org.minitri.skeleton.internal;

import dk.brics.automaton.Automaton;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.minitri.ast.Dump;
import org.minitri.differential.LanguageOracle;
import org.minitri.grammar.Grammar;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.scanner.Scanner;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Source;

/**
 * The classes that a project's fuzz test needs. No public repository has minitri, so they are taken
 * from the copy that is running, be that one jar, several, or folders of classes.
 */
final class TestingJar {
  private static final List<Class<?>> LANDMARKS =
      List.of(
          Source.class,
          Scanner.class,
          Dump.class,
          Grammar.class,
          Parser.class,
          LoadedLanguage.class,
          LanguageOracle.class,
          Automaton.class);
  private static final Pattern NEEDED =
      Pattern.compile(
          "org/minitri/(source|scanner|ast|grammar|parser|differential)/.*\\.(class|ebnf)"
              + "|dk/brics/automaton/.*\\.class");

  private TestingJar() {}

  static byte[] bytes() throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    for (Path home : LANDMARKS.stream().map(TestingJar::homeOf).distinct().toList()) {
      if (Files.isDirectory(home)) {
        addNeeded(home, entries);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(home)) {
          addNeeded(jar.getPath("/"), entries);
        }
      }
    }
    return FileTrees.zipped(entries);
  }

  private static void addNeeded(Path root, Map<String, byte[]> entries) throws IOException {
    for (Map.Entry<String, Path> file : FileTrees.list(root).entrySet()) {
      if (NEEDED.matcher(file.getKey()).matches()) {
        entries.put(file.getKey(), Files.readAllBytes(file.getValue()));
      }
    }
  }

  private static Path homeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
