package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the codes in the source, in {@code docs/diagnostics.md} and in the corpus in step. */
class DiagnosticCodesTest {
  private static final Pattern CODE_IN_JAVA = Pattern.compile("\"([a-z]+(?:-[a-z]+)+)\"");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z-]+)` \\|.*\\(\\.\\./(testprograms/[^)]+)\\)");

  /** Returns each documented code with its example. */
  private static Map<String, String> documented() throws IOException {
    return ROW.matcher(Files.readString(Run.ROOT.resolve("docs/diagnostics.md")))
        .results()
        .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
  }

  @Test
  void theDocumentedCodesAreThoseInTheSource() throws IOException {
    Set<String> codes = new TreeSet<>();
    for (String module : List.of("source", "scanner", "parser-api", "checker", "tools/repair")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module + "/src/main"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          CODE_IN_JAVA
              .matcher(Files.readString(file))
              .results()
              .forEach(code -> codes.add(code.group(1)));
        }
      }
    }
    assertThat(documented().keySet()).containsExactlyInAnyOrderElementsOf(codes);
  }

  @Test
  void eachExampleGetsItsCode() throws IOException {
    assertThat(documented())
        .isNotEmpty()
        .allSatisfy(
            (code, example) ->
                assertThat(
                        Run.minitri(
                                "check",
                                "--types=" + example.contains("contextual"),
                                Run.ROOT.resolve(example))
                            .err())
                    .contains(" [" + code + "]\n"));
  }
}
