package org.minitri.cli.jazzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.minitri.ast.Dump;
import org.minitri.ast.SyntaxNode;
import org.minitri.cli.programs.Recovery;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LanguageFileException;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/**
 * For Jazzer: a language file, and after a line {@code ---} a program. Without that line, the
 * file's own words are the program.
 */
public final class LanguageTarget {
  private LanguageTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String[] parts = Source.decode("input", bytes).text().split("\n---\n", 2);
    Source file = Source.of("input.ebnf", parts[0]);
    Source program = Source.of("program", parts.length > 1 ? parts[1] : parts[0].replace('"', ' '));
    try {
      LoadedLanguage language = LoadedLanguage.load(file);
      checkShown(language.warnings(), file);
      boolean erroneous = language.parse(program).hasErrors();
      for (Recovery recovery : Recovery.values()) {
        SyntaxResult result =
            recovery.applyTo(language).parse(language.definition().vocabulary().scan(program));
        assertThat(result.hasErrors()).isEqualTo(erroneous);
        assertThat(Dump.text(result.tree())).isNotEmpty();
        checkSpans(result.tree());
        checkShown(result.diagnostics(), program);
      }
    } catch (LanguageFileException e) {
      assertThat(e.diagnostics()).anyMatch(Diagnostic::isError);
      checkShown(e.diagnostics(), file);
    }
  }

  private static void checkSpans(SyntaxNode node) {
    int end = node.span().start();
    for (SyntaxNode child : node.children()) {
      assertThat(child.span().start()).isGreaterThanOrEqualTo(end);
      end = child.span().end();
      checkSpans(child);
    }
    assertThat(end).isLessThanOrEqualTo(node.span().end());
  }

  private static void checkShown(List<Diagnostic> diagnostics, Source source) {
    for (Diagnostic diagnostic : diagnostics) {
      assertThat(diagnostic.span().end()).isLessThanOrEqualTo(source.text().length());
      assertThat(diagnostic.render(source)).doesNotContain("\u001B");
    }
  }
}
