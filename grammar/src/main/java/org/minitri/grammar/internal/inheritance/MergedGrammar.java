package org.minitri.grammar.internal.inheritance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.minitri.grammar.Expression;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * A grammar with all that it inherits. Its spans count on through the files as if each stood below
 * the one that extends it, so a span past the first file's end is that of something inherited.
 *
 * @param files the user's own file, then the one that it extends, and so on
 * @param extendsLine where the user's file says {@code %extends}
 */
public record MergedGrammar(WrittenGrammar written, List<Source> files, Span extendsLine) {
  public MergedGrammar {
    files = List.copyOf(files);
  }

  /** Returns how far the spans of the next file are moved. */
  static int sizeOf(Source file) {
    return file.text().length() + 1;
  }

  public boolean isInherited(Span span) {
    return span.start() >= sizeOf(files.get(0));
  }

  /** Returns a span, or the {@code %extends} line for one that is inherited. */
  public Span onOwnLines(Span span) {
    return isInherited(span) ? extendsLine : span;
  }

  /**
   * Returns a diagnostic on the user's own lines, which says where its subject is inherited from.
   */
  public Diagnostic onOwnLines(Diagnostic diagnostic) {
    if (!isInherited(diagnostic.span())) {
      return diagnostic;
    }
    String message = "in " + placeOf(diagnostic.span()) + ": " + diagnostic.message();
    return new Diagnostic(
        diagnostic.severity(),
        diagnostic.code(),
        message,
        extendsLine,
        diagnostic.help(),
        diagnostic.notes(),
        List.of());
  }

  /** Returns the file and line of a span, as in "triangle.ebnf, line 11". */
  public String placeOf(Span span) {
    Located place = locate(span);
    return place.file.name() + ", line " + place.file.position(place.span.start()).line();
  }

  /** Returns the text of a span on one line. */
  public String textOf(Span span) {
    Located place = locate(span);
    return place.file.text(place.span).replaceAll("\\s+", " ");
  }

  private record Located(Source file, Span span) {}

  private Located locate(Span span) {
    int offset = 0;
    int file = 0;
    while (span.start() >= offset + sizeOf(files.get(file))) {
      offset += sizeOf(files.get(file++));
    }
    return new Located(files.get(file), new Span(span.start() - offset, span.end() - offset));
  }

  /** Returns the grammar with all its spans in the user's own file. It recurses. */
  WrittenGrammar writtenOnOwnLines() {
    return moved(written, this::onOwnLines);
  }

  /** Returns a grammar with all its spans moved. It recurses. */
  public static WrittenGrammar moved(WrittenGrammar grammar, UnaryOperator<Span> move) {
    List<Definition> definitions = new ArrayList<>();
    for (Definition rule : grammar.definitions()) {
      definitions.add(
          new Definition(
              new Expression.Name(rule.head().name(), false, move.apply(rule.head().span())),
              ExpressionTrees.mapped(
                  rule.alternatives(),
                  part ->
                      ExpressionTrees.rebuilt(
                          part, ExpressionTrees.parts(part), move.apply(part.span()))),
              rule.adds(),
              rule.nesting(),
              move.apply(rule.span())));
    }
    List<WrittenDirective> directives = new ArrayList<>();
    for (WrittenDirective line : grammar.directives()) {
      List<Lexeme> words = new ArrayList<>();
      for (Lexeme word : line.words()) {
        words.add(new Lexeme(word.kind(), word.text(), move.apply(word.span())));
      }
      directives.add(new WrittenDirective(line.name(), words, move.apply(line.span())));
    }
    return new WrittenGrammar(grammar.source(), grammar.notation(), definitions, directives);
  }
}
