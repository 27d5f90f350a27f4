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
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.markup.LatexMarkup;
import org.minitri.grammar.internal.reading.markup.LineFormats;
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
    Optional<WrittenGrammar> read =
        LargeStack.call(
            () ->
                isMarkdown(source)
                    ? readMarkdown(source, notation, log)
                    : readText(source, notation, log));
    diagnostics.addAll(log.summary());
    if (read.isEmpty() || log.hasErrors()) {
      return Optional.empty();
    }
    WrittenGrammar grammar = read.get();
    List<WrittenDirective> directives =
        Lists.concat(grammar.directives(), log.remarks().toDirectives());
    return Optional.of(
        new WrittenGrammar(source, grammar.notation(), grammar.definitions(), directives));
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

  private static Optional<WrittenGrammar> readText(
      Source source, Optional<Notation> notation, ReadingLog log) {
    String text = source.text();
    if (notation.orElse(Notation.EBNF) == Notation.EBNF
        && (hasLine(text, "%extends", "%extends\\b")
            || hasLine(text, "|=", "[\\w-]++\\h*+\\|=\\h"))) {
      return NotationReader.readEbnf(source, log.diagnostics());
    }
    Optional<FileFormat.Sign> sign =
        notation.isPresent() ? Optional.empty() : FileFormat.of(source);
    if (sign.isPresent()) {
      return sign.get().format().read(source, sign.get().span(), log);
    }
    Optional<WrittenGrammar> language = asLanguageFile(source, notation, log);
    if (language.isPresent()) {
      return language;
    }
    return Optional.of(
        mayBeTypeset(text) || LineFormats.mayApply(text)
            ? readTypeset(new MappedText(text), source.name(), notation, log)
            : PlainReader.read(source, notation, log));
  }

  /** What {@code --grammar} can read is read as it does. */
  private static Optional<WrittenGrammar> asLanguageFile(
      Source source, Optional<Notation> notation, ReadingLog log) {
    if (notation.orElse(Notation.ofFile(source.name())) != Notation.EBNF
        || !hasLine(source.text(), "%token", "%token\\h++\\S++\\h*+=\\h*+/")) {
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

  private static boolean hasLine(String text, String word, String lineStart) {
    return text.contains(word) && Pattern.compile("(?m)^" + lineStart).matcher(text).find();
  }

  /** A quick look, which spares a plain text the patterns for LaTeX and for typography. */
  private static boolean mayBeTypeset(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\\' || text.charAt(i) >= '！') {
        return true;
      }
    }
    return text.startsWith("< ") || text.contains("\n< ");
  }

  /** A page may hold the whole file of a parser generator, in one of its code blocks. */
  private static Optional<WrittenGrammar> readMarkdown(
      Source source, Optional<Notation> notation, ReadingLog log) {
    for (Span block :
        notation.isPresent() ? List.<Span>of() : MarkdownMarkup.codeBlocks(source.text())) {
      Optional<FileFormat.Sign> sign = FileFormat.of(Source.of("", source.text(block)));
      if (sign.isPresent() && !sign.get().format().isRefused()) {
        log.note("Only the code block of " + log.lines(List.of(block)) + " is read.");
        Source code = Source.of(source.name(), " ".repeat(block.start()) + source.text(block));
        return sign.get().format().read(code, block, log);
      }
    }
    return Optional.of(
        readTypeset(
            MarkdownMarkup.remove(new MappedText(source.text())), source.name(), notation, log));
  }

  /** Reads a text without its markup, and gives the result the places of the file. */
  private static WrittenGrammar readTypeset(
      MappedText typeset, String name, Optional<Notation> notation, ReadingLog log) {
    MappedText plain =
        LineFormats.remove(Typography.remove(LatexMarkup.remove(typeset, log), log), log);
    log.placesAreMappedBy(plain::original);
    return MergedGrammar.moved(
        PlainReader.read(Source.of(name, plain.text()), notation, log), plain::original);
  }
}
