package org.minitri.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.source.Source;

/** Makes one long program of those in the folder that the variable {@code PROGRAMS} names. */
final class RepeatedPrograms {
  private RepeatedPrograms() {}

  static String write(int size) {
    List<String> blocks =
        blocks(Path.of(System.getenv().getOrDefault("PROGRAMS", "testprograms/valid")));
    StringBuilder text = new StringBuilder();
    for (int i = 0; text.length() < size; i++) {
      text.append(blocks.get(i % blocks.size()));
    }
    return text.toString();
  }

  /** Returns each program that is valid Triangle and ASCII, as a command with its separator. */
  private static List<String> blocks(Path folder) {
    List<String> blocks = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String block = "begin\n" + Source.read(file).text() + "\nend;\n";
        if (block.chars().allMatch(c -> c < 128)
            && !new HandwrittenParser().parse(Source.of("block.tri", block)).hasErrors()) {
          blocks.add(block);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (blocks.isEmpty()) {
      throw new IllegalArgumentException("there is no valid program in " + folder);
    }
    return blocks;
  }
}
