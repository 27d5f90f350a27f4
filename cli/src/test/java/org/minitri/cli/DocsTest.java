package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands in the {@code console} blocks of the README and the docs, and compares what
 * they print: standard output, then standard error. A line {@code ...} stands for any lines, and
 * {@code /tmp/demo} for a scratch folder.
 */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern COMMAND =
      Pattern.compile("(?ms)^\\$ (\\S[^\n]*)\n(.*?)(?=^\\$ \\S|\\z)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)");
  private static final String DEMO = "/tmp/demo";

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Run.ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatThePageShows(Path page, @TempDir Path scratch) throws IOException {
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      assertThat(block.group(1)).startsWith("$ ");
      for (Matcher command = COMMAND.matcher(block.group(1)); command.find(); ) {
        String printed = run(command.group(1), scratch).replace(scratch.toString(), DEMO);
        String shown = command.group(2);
        if (!Pattern.compile(asPattern(shown), Pattern.DOTALL).matcher(printed).matches()) {
          assertThat(printed).as("%s: %s", page.getFileName(), command.group(1)).isEqualTo(shown);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    assertThat(LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<Path> pages = pages();
    assertThat(Files.readString(pages.get(0)))
        .contains(pages.stream().skip(1).map(page -> "(docs/" + page.getFileName() + ")").toList());
  }

  private static String run(String line, Path scratch) throws IOException {
    List<String> words =
        WORD.matcher(line)
            .results()
            .map(
                word ->
                    word.group(1) != null
                        ? word.group(1)
                        : word.group(2) != null ? word.group(2) : word.group(3))
            .map(word -> word.replace(DEMO, scratch.toString()))
            .toList();
    if (words.get(0).equals("cat")) {
      return Files.readString(Path.of(words.get(1)));
    }
    assertThat(words.get(0)).isEqualTo("./minitri");
    Run run = Run.minitri(words.subList(1, words.size()).toArray());
    return run.out() + run.err();
  }

  private static String asPattern(String shown) {
    return shown
        .lines()
        .map(line -> line.equals("...") ? ".*?" : Pattern.quote(line + "\n"))
        .collect(Collectors.joining());
  }
}
