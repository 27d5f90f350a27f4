package org.minitri.grammar.internal.inheritance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.wording.NearestName;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;
import org.minitri.source.internal.LargeStack;

/**
 * Resolves {@code %extends} and {@code |=}. Each method returns nothing if it has added an error.
 */
public final class Inheritance {
  private static final int LONGEST_CHAIN = 100;

  private final List<Diagnostic> diagnostics;
  private final List<Source> files = new ArrayList<>();
  private final Map<String, Definition> rules = new LinkedHashMap<>();
  private final List<WrittenDirective> directives = new ArrayList<>();
  private Span extendsLine = new Span(0, 0);

  private Inheritance(List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns a grammar with what it inherits, all of which stands at its {@code %extends} line. */
  public static Optional<WrittenGrammar> resolve(WrittenGrammar own, List<Diagnostic> diagnostics) {
    if (own.directives("extends").isEmpty()) {
      return Optional.of(own);
    }
    return LargeStack.call(() -> merge(own, diagnostics).map(MergedGrammar::writtenOnOwnLines));
  }

  /** Returns a grammar with what it inherits, and one definition for each rule. It recurses. */
  public static Optional<MergedGrammar> merge(WrittenGrammar own, List<Diagnostic> diagnostics) {
    List<Diagnostic> problems = new ArrayList<>();
    Inheritance inheritance = new Inheritance(problems);
    inheritance.add(own, 0);
    List<Definition> rules = new ArrayList<>(inheritance.rules.values());
    MergedGrammar merged =
        new MergedGrammar(
            new WrittenGrammar(own.source(), own.notation(), rules, inheritance.directives),
            inheritance.files,
            inheritance.extendsLine);
    for (Diagnostic problem : problems) {
      diagnostics.add(merged.onOwnLines(problem));
    }
    return problems.isEmpty() ? Optional.of(merged) : Optional.empty();
  }

  /** Adds a file on top of the one that it extends. Its spans are moved by {@code offset}. */
  private void add(WrittenGrammar file, int offset) {
    files.add(file.source());
    WrittenGrammar moved =
        offset == 0 ? file : MergedGrammar.moved(file, span -> movedBy(span, offset));
    List<WrittenDirective> lines = moved.directives("extends");
    if (!lines.isEmpty()) {
      extendsLine = offset == 0 ? lines.get(0).span() : extendsLine;
      Optional<Source> base = findBase(file.source(), lines);
      if (base.isPresent()) {
        readAndAdd(base.get(), offset + MergedGrammar.sizeOf(file.source()));
      }
    }
    if (diagnostics.isEmpty()) {
      addRules(moved.definitions());
      addDirectives(moved);
    }
  }

  private static Span movedBy(Span span, int offset) {
    return new Span(span.start() + offset, span.end() + offset);
  }

  private Optional<Source> findBase(Source user, List<WrittenDirective> lines) {
    WrittenDirective line = lines.get(lines.size() - 1);
    if (lines.size() > 1 || line.words().size() != 1) {
      return refuse(line, "a file extends one language");
    }
    Lexeme name = line.words().get(0);
    Language builtIn = BaseFiles.BUILT_IN.get(name.text());
    if (builtIn != null) {
      return Optional.of(BaseFiles.of(builtIn));
    }
    if (name.kind() != Lexeme.Kind.QUOTED) {
      return refuse(line, "no built-in language is called " + name.text());
    }
    if (files.size() == LONGEST_CHAIN) {
      return refuse(line, "more files extend each other than the limit of " + LONGEST_CHAIN);
    }
    try {
      return withoutCycle(BaseFiles.beside(user, name.text()), line);
    } catch (IOException e) {
      return refuse(line, "cannot read " + name.text() + ": " + e.getMessage());
    }
  }

  private Optional<Source> withoutCycle(Source base, WrittenDirective line) {
    for (Source file : files) {
      if (BaseFiles.isSame(file, base)) {
        List<String> names = Lists.concat(files, List.of(base)).stream().map(Source::name).toList();
        diagnostics.add(
            Diagnostic.error(
                "extends-cycle",
                "these files extend each other in a cycle: " + String.join(" -> ", names),
                line.span()));
        return Optional.empty();
      }
    }
    return Optional.of(base);
  }

  private Optional<Source> refuse(WrittenDirective line, String message) {
    diagnostics.add(
        Diagnostic.error("bad-extends", message, line.span())
            .withHelp(
                "write %extends triangle, %extends mini, or a path in quotes: \"base.ebnf\""));
    return Optional.empty();
  }

  private void readAndAdd(Source base, int offset) {
    List<Diagnostic> found = new ArrayList<>();
    Optional<WrittenGrammar> read = NotationReader.readEbnf(base, found);
    if (read.isPresent()) {
      add(read.get(), offset);
      return;
    }
    files.add(base);
    for (Diagnostic problem : found) {
      if (problem.isError()) {
        diagnostics.add(
            Diagnostic.error(problem.code(), problem.message(), movedBy(problem.span(), offset))
                .withHelp(problem.help()));
      }
    }
  }

  /** A file's first {@code ::=} for a rule replaces the inherited one. All else adds to it. */
  private void addRules(List<Definition> definitions) {
    Set<String> defined = new HashSet<>();
    for (Definition rule : definitions) {
      if (!rule.adds() && defined.add(rule.head().name())) {
        rules.put(rule.head().name(), rule.with(List.of()));
      }
    }
    for (Definition rule : definitions) {
      String name = rule.head().name();
      Definition known = rules.get(name);
      if (known == null) {
        diagnostics.add(
            Diagnostic.error(
                    "undefined-name", "there is no rule " + name + " to add to", rule.head().span())
                .withHelp(
                    NearestName.among(rules.keySet(), name)
                        .map(near -> "did you mean " + near + "?")
                        .orElse("a new rule is written with ::=")));
      } else {
        List<Expression> all = Lists.concat(known.alternatives(), rule.alternatives());
        int nesting = Math.max(known.nesting(), rule.nesting());
        rules.put(name, new Definition(known.head(), all, false, nesting, known.span()));
      }
    }
  }

  private void addDirectives(WrittenGrammar file) {
    Set<String> ownRules = new HashSet<>();
    for (Definition rule : file.definitions()) {
      ownRules.add(rule.head().name());
    }
    // A name is a token or a rule, whichever the later file makes it.
    directives.removeIf(
        line ->
            line.name().equals("token")
                && !line.words().isEmpty()
                && ownRules.contains(line.words().get(0).text()));
    for (String single : List.of("start", "extension")) {
      if (!file.directives(single).isEmpty()) {
        directives.removeIf(line -> line.name().equals(single));
      }
    }
    for (WrittenDirective line : file.directives()) {
      if (line.name().equals("token")
          && !line.words().isEmpty()
          && !ownRules.contains(line.words().get(0).text())) {
        rules.remove(line.words().get(0).text());
      }
      if (!line.name().equals("extends")) {
        directives.add(line);
      }
    }
  }
}
