package org.minitri.grammar.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.inheritance.MergedGrammar;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.reader.TolerantReader;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.generators.AntlrReader;
import org.minitri.grammar.internal.reading.generators.CupReader;
import org.minitri.grammar.internal.reading.generators.YaccReader;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.markup.LatexMarkup;
import org.minitri.grammar.internal.reading.markup.MappedText;
import org.minitri.grammar.internal.reading.markup.MarkdownMarkup;
import org.minitri.grammar.internal.reading.markup.Typography;
import org.minitri.grammar.internal.reading.plain.PlainReader;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;
import org.minitri.source.internal.LargeStack;

/** Finds out from its content what form a grammar file has, and hands it to the reader for that. */
public final class GrammarFileReader implements TolerantReader {
  @Override
  public Optional<WrittenGrammar> read(
      Source source, Optional<Notation> notation, List<Diagnostic> diagnostics) {
    ReadingLog log = new ReadingLog(source);
    Optional<WrittenGrammar> read = LargeStack.call(() -> read(source, notation, log));
    diagnostics.addAll(log.summary());
    if (read.isEmpty() || log.hasErrors()) {
      return Optional.empty();
    }
    WrittenGrammar grammar = read.get();
    return Optional.of(
        grammar.with(
            grammar.definitions(),
            Lists.concat(grammar.directives(), log.remarks().toDirectives())));
  }

  private static Optional<WrittenGrammar> read(
      Source source, Optional<Notation> notation, ReadingLog log) {
    String text = source.text();
    if (!isMarkdown(source)) {
      if ((text.contains("%extends") || text.contains("|="))
          && hasLine("%extends\\b|[\\w-]++\\h*+\\|=\\h", text)
          && notation.orElse(Notation.EBNF) == Notation.EBNF) {
        return NotationReader.readEbnf(source, log.diagnostics());
      }
      Optional<WrittenGrammar> language = asLanguageFile(source, notation, log);
      if (language.isPresent()) {
        return language;
      }
      for (FileFormat format : notation.isEmpty() ? FileFormat.values() : new FileFormat[0]) {
        Optional<Span> sign = format.findIn(text);
        if (sign.isPresent()
            && (format != FileFormat.YACC || YaccReader.hasRules(text, sign.get()))) {
          return readGenerator(format, sign.get(), source, log);
        }
      }
    }
    return Optional.of(
        isMarkdown(source) || mayHaveMarkup(text)
            ? readMarkedUp(source, notation, log)
            : PlainReader.read(source, notation, log));
  }

  /** What {@code --grammar} can read is read as it does. */
  private static Optional<WrittenGrammar> asLanguageFile(
      Source source, Optional<Notation> notation, ReadingLog log) {
    if (notation.orElse(Notation.ofFile(source.name())) != Notation.EBNF
        || !hasLine("%token\\h++\\S++\\h*+=\\h*+/", source.text())) {
      return Optional.empty();
    }
    List<Diagnostic> found = new ArrayList<>();
    Optional<WrittenGrammar> language = NotationReader.readEbnf(source, found);
    if (language.isPresent()) {
      log.diagnostics().addAll(found);
      PlainReader.checkNames(language.get(), log);
    }
    return language;
  }

  private static boolean hasLine(String start, String text) {
    return Pattern.compile("(?m)^(?:" + start + ")").matcher(text).find();
  }

  /** A quick look, which spares a plain text the patterns for LaTeX and for typography. */
  private static boolean mayHaveMarkup(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\\' || text.charAt(i) >= '！') {
        return true;
      }
    }
    return text.startsWith("< ") || text.contains("\n< ");
  }

  private static boolean isMarkdown(Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    String text = source.text();
    return name.endsWith(".md")
        || name.endsWith(".markdown")
        || text.startsWith("```")
        || text.contains("\n```")
        || text.contains("\n<pre>");
  }

  private static Optional<WrittenGrammar> readGenerator(
      FileFormat format, Span sign, Source source, ReadingLog log) {
    if (!format.refusedAs.isEmpty()) {
      log.error(
          "unsupported-format",
          "this is " + format.refusedAs + ", which minitri does not read",
          sign,
          "it reads BNF, EBNF, Markdown, yacc, Bison, CUP and ANTLR 4; copy the rules into one of those");
      return Optional.empty();
    }
    return Optional.of(
        switch (format) {
          case YACC -> YaccReader.read(source, log);
          case CUP -> CupReader.read(source, log);
          default -> AntlrReader.read(source, log);
        });
  }

  /** Reads the text without its markup, and gives the result the places of the source. */
  private static WrittenGrammar readMarkedUp(
      Source source, Optional<Notation> notation, ReadingLog log) {
    MappedText text = new MappedText(source.text());
    text = isMarkdown(source) ? MarkdownMarkup.remove(text) : text;
    text = Typography.remove(LatexMarkup.remove(text, log), log);
    log.placesAreMappedBy(text::original);
    WrittenGrammar read = PlainReader.read(Source.of(source.name(), text.text()), notation, log);
    WrittenGrammar placed = MergedGrammar.moved(read, text::original);
    return new WrittenGrammar(source, placed.notation(), placed.definitions(), placed.directives());
  }
}
