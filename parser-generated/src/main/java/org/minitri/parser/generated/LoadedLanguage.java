package org.minitri.parser.generated;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.language.LanguageLoader;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.internal.TableLanguage;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/**
 * A language that is read from a language file at run time. It runs on the same driver and recovery
 * as {@link TableParser}, and may be shared between threads.
 */
public final class LoadedLanguage {
  private final LanguageDefinition definition;
  private final TableLanguage language;
  private final List<Diagnostic> warnings;

  private LoadedLanguage(LanguageDefinition definition, List<Diagnostic> warnings) {
    this.definition = definition;
    this.language = TableLanguage.of(definition);
    this.warnings = List.copyOf(warnings);
  }

  /** Reads a language file. */
  public static LoadedLanguage load(Path file) throws IOException, LanguageFileException {
    return load(Source.read(file));
  }

  /**
   * Loads a language file's text. A path after {@code %extends} is relative to the source's name.
   */
  public static LoadedLanguage load(Source file) throws LanguageFileException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<LanguageDefinition> definition = LanguageLoader.load(file, diagnostics);
    if (definition.isEmpty()) {
      throw new LanguageFileException(file, diagnostics);
    }
    return new LoadedLanguage(definition.get(), diagnostics);
  }

  /** Returns the warnings about the language file. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * Scans and parses a program, with synch-set recovery. It returns a tree whatever the text is.
   */
  public SyntaxResult parse(Source program) {
    return parse(definition.vocabulary().scan(program));
  }

  /**
   * Parses tokens of this language's vocabulary.
   *
   * @hidden
   */
  public SyntaxResult parse(TokenSequence tokens) {
    return new Driver(language, tokens, null).run();
  }

  /**
   * Returns {@link #parse(TokenSequence)} as an object. It is no lambda, which is slow to link.
   *
   * @hidden
   */
  public TreeParser parser() {
    return new TreeParser() {
      @Override
      public SyntaxResult parse(TokenSequence tokens) {
        return LoadedLanguage.this.parse(tokens);
      }
    };
  }

  /**
   * Parses, and tells the listener of every move.
   *
   * @hidden
   */
  public SyntaxResult trace(TokenSequence tokens, Consumer<Move> listener) {
    return new Driver(language, tokens, listener).run();
  }

  /**
   * Returns the rules, the vocabulary and the table, for minitri's own tools.
   *
   * @hidden
   */
  public LanguageDefinition definition() {
    return definition;
  }
}
