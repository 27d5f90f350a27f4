package org.minitri.grammar.internal.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Lowering;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.inheritance.Inheritance;
import org.minitri.grammar.internal.inheritance.MergedGrammar;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.table.RecoveryMarks;
import org.minitri.grammar.internal.table.TableBuilder;
import org.minitri.scanner.internal.automaton.PatternVocabulary;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;
import org.minitri.source.internal.LargeStack;

/**
 * Takes a language file through its steps: inherit, find what is reachable, make the scanner,
 * rewrite the rules, and build the table. It stops after the first step that finds an error.
 */
public final class LanguageLoader {
  private static final int MAX_RULES = 2000;

  /** The most rules, groups, options and repetitions together, and the most kinds of node. */
  private static final int MAX_ROWS = 10_000;

  private final MergedGrammar merged;
  private final List<Diagnostic> found = new ArrayList<>();
  private final TokenDirectives directives;

  private LanguageLoader(MergedGrammar merged) {
    this.merged = merged;
    this.directives = new TokenDirectives(merged.written().directives(), found);
  }

  /** Returns the language, unless it adds an error. All diagnostics are on the source's lines. */
  public static Optional<LanguageDefinition> load(Source source, List<Diagnostic> diagnostics) {
    Optional<LanguageDefinition> language = LargeStack.call(() -> loadHere(source, diagnostics));
    if (diagnostics.size() > 1) {
      diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    }
    return language;
  }

  private static Optional<LanguageDefinition> loadHere(
      Source source, List<Diagnostic> diagnostics) {
    Optional<WrittenGrammar> own = NotationReader.readEbnf(source, diagnostics);
    Optional<MergedGrammar> merged =
        own.isEmpty() ? Optional.empty() : Inheritance.merge(own.get(), diagnostics);
    if (merged.isEmpty()) {
      return Optional.empty();
    }
    LanguageLoader loader = new LanguageLoader(merged.get());
    Optional<LanguageDefinition> language = loader.define();
    for (Diagnostic diagnostic : loader.found) {
      // What is inherited and no longer applies is dropped without a word.
      if (diagnostic.isError() || !merged.get().isInherited(diagnostic.span())) {
        diagnostics.add(merged.get().onOwnLines(diagnostic));
      }
    }
    return language;
  }

  private Optional<LanguageDefinition> define() {
    if (merged.written().definitions().isEmpty()) {
      Lowering.lower(merged.written(), found); // This reports a file without rules.
    }
    checkLimit(merged.written().definitions().size(), MAX_RULES, "rules than the limit of 2,000");
    if (hasErrors()) {
      return Optional.empty();
    }
    ReachableRules reachable = new ReachableRules(merged.written(), directives.tokens(), found);
    if (hasErrors()) {
      return Optional.empty();
    }
    List<TokenDefinition> tokens = tokensOf(reachable);
    Optional<PatternVocabulary> vocabulary =
        VocabularyBuilder.build(name(), tokens, reachable.quoted.keySet(), directives, found);
    if (vocabulary.isEmpty()) {
      return Optional.empty();
    }
    new TokenChecks(merged, vocabulary.get(), tokens, found).check(reachable.quoted);

    List<Definition> rules = rulesOf(reachable);
    Optional<Analysis> analysis = analyse(rules);
    if (analysis.isEmpty()) {
      return Optional.empty();
    }
    RecoveryMarks marks = new RecoveryMarks(analysis.get(), found);
    if (hasErrors()) {
      return Optional.empty();
    }
    return Optional.of(
        new LanguageDefinition(
            merged,
            rules,
            analysis.get(),
            marks,
            tokens,
            vocabulary.get(),
            TableBuilder.build(analysis.get(), marks, vocabulary.get()),
            sequenceKinds(),
            !reachable.hasLabels,
            List.copyOf(directives.extensions())));
  }

  /** An inherited token that no rule uses is dropped. The user's own still takes its texts. */
  private List<TokenDefinition> tokensOf(ReachableRules reachable) {
    List<TokenDefinition> tokens = new ArrayList<>();
    for (TokenDefinition token : directives.tokens().values()) {
      boolean used = reachable.usedPatterns.contains(token.name());
      if (!used) {
        found.add(
            Diagnostic.warning(
                "unused-token", "no rule of the language uses " + token.name(), token.span()));
      }
      if (used || !merged.isInherited(token.span())) {
        String name = apartFromKeywords(token.name(), reachable);
        tokens.add(new TokenDefinition(name, token.pattern(), token.description(), token.span()));
      }
    }
    return tokens;
  }

  /** In a grammar, the token {@code int} and the keyword {@code "int"} would be one terminal. */
  private String apartFromKeywords(String name, ReachableRules reachable) {
    boolean clashes = reachable.quoted.containsKey(name) && directives.tokens().containsKey(name);
    return clashes ? "<" + name + ">" : name;
  }

  private List<Definition> rulesOf(ReachableRules reachable) {
    List<Definition> rules = new ArrayList<>();
    for (Definition rule : reachable.rules) {
      List<Expression> alternatives =
          ExpressionTrees.mapped(
              rule.alternatives(),
              part ->
                  part instanceof Expression.Name name && !name.quoted()
                      ? new Expression.Name(
                          apartFromKeywords(name.name(), reachable), false, name.span())
                      : part);
      if (!reachable.hasLabels) {
        alternatives.replaceAll(alternative -> labelled(alternative, rule.head().name()));
      }
      rules.add(rule.with(alternatives));
    }
    return rules;
  }

  private static Expression labelled(Expression alternative, String kind) {
    Span span = alternative.span();
    return new Expression.Sequence(List.of(alternative, new Expression.Label(kind, span)), span);
  }

  private Optional<Analysis> analyse(List<Definition> rules) {
    List<Definition> rewritten = new ArrayList<>();
    for (Definition rule : rules) {
      rewritten.add(RuleRewriter.rewrite(rule));
    }
    Optional<Grammar> grammar = Preferences.lower(with(rules), with(rewritten), merged, found);
    if (grammar.isPresent()) {
      checkLimit(
          grammar.get().nonterminals().size(),
          MAX_ROWS,
          "rules, groups, options and repetitions than the limit of 10,000");
    }
    if (hasErrors()) {
      return Optional.empty();
    }
    Analysis analysis = Analysis.of(grammar.orElseThrow());
    found.addAll(ConflictDiagnostics.of(analysis, merged));
    return hasErrors() ? Optional.empty() : Optional.of(analysis);
  }

  private WrittenGrammar with(List<Definition> rules) {
    WrittenGrammar all = merged.written();
    return new WrittenGrammar(all.source(), all.notation(), rules, all.directives());
  }

  private Set<String> sequenceKinds() {
    Set<String> kinds = new LinkedHashSet<>();
    for (WrittenDirective line : merged.written().directives()) {
      for (Lexeme word : line.name().equals("sequence") ? line.words() : List.<Lexeme>of()) {
        kinds.add(word.text());
      }
    }
    return kinds;
  }

  /** The language is called as its file is, without folder and ending. */
  private String name() {
    String path = merged.written().source().name();
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    int dot = file.lastIndexOf('.');
    return dot > 0 ? "the language " + file.substring(0, dot) : "this language";
  }

  private void checkLimit(int count, int limit, String what) {
    if (count > limit) {
      found.add(
          Diagnostic.error("language-too-large", "this language has more " + what, new Span(0, 0)));
    }
  }

  private boolean hasErrors() {
    for (Diagnostic diagnostic : found) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }
}
