package org.minitri.lab.internal;

import java.util.List;
import org.minitri.ast.SyntaxNode;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.LoadedLanguageUnderTest;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.parser.generated.LanguageFileException;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.internal.Vocabulary;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** A language from a file, for which the table-driven parser says what is right. */
public record LoadedLabLanguage(LoadedLanguage loaded, LanguageUnderTest underTest)
    implements LabLanguage {
  public LoadedLabLanguage(LoadedLanguage loaded) {
    this(loaded, new LoadedLanguageUnderTest(loaded.definition()));
  }

  public LanguageDefinition definition() {
    return loaded.definition();
  }

  /** Returns the language's own file, then the one that it extends, and so on. */
  public List<Source> files() {
    return definition().merged().files();
  }

  /** Returns the language that this one extends. */
  public LoadedLabLanguage base() throws LabException {
    if (files().size() < 2) {
      throw new LabException(
          "the extension lab needs a language file with %extends, which "
              + files().get(0).name()
              + " lacks");
    }
    try {
      return new LoadedLabLanguage(LoadedLanguage.load(files().get(1)));
    } catch (LanguageFileException e) {
      throw new LabException(
          "the starter is a front end for "
              + files().get(1).name()
              + ", which is no language by itself: "
              + e.diagnostics().stream()
                  .filter(Diagnostic::isError)
                  .findFirst()
                  .orElseThrow()
                  .message());
    }
  }

  /** Returns the name of the kind of token that a text is, or the empty string if it is none. */
  public String symbolOf(String spelling) {
    Vocabulary vocabulary = underTest.vocabulary();
    int terminal = vocabulary.terminalSpelt(spelling);
    return terminal == vocabulary.illegal() ? "" : vocabulary.type(terminal).symbol();
  }

  public boolean hasToken(String symbol) {
    return underTest.vocabulary().terminal(symbol).isPresent();
  }

  @Override
  public String word() {
    return files()
        .get(0)
        .name()
        .replaceFirst("(?s).*[/\\\\]", "")
        .replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  public TreeParser parser() {
    return loaded::parse;
  }

  @Override
  public String categoryOf(SyntaxNode node) {
    return node.kind();
  }

  @Override
  public String toString() {
    return word();
  }
}
