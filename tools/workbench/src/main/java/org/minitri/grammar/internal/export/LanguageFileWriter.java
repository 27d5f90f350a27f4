package org.minitri.grammar.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Notation;
import org.minitri.grammar.Production;
import org.minitri.grammar.Rule;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.report.LineBreaks;
import org.minitri.grammar.internal.rewrite.RuleWriter;
import org.minitri.grammar.internal.scanning.TerminalSpellings;
import org.minitri.grammar.internal.scanning.TokenLines;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.grammar.internal.wording.Wording;

/** Lays out a language file: its tokens, its rules with keywords in quotes, and its preferences. */
final class LanguageFileWriter {
  private final Grammar original;
  private final Grammar grammar;
  private final Set<Production> guessed;
  private final Set<Production> preferred = new LinkedHashSet<>();
  private final TerminalSpellings spellings;
  private final FoldedRules folded;
  private final RuleWriter namer;
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> usedTokens = new HashSet<>();
  private final List<String> guesses = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * Writes {@code grammar}, which is {@code original} or stems from it.
   *
   * @param guessed the productions to prefer, though the grammar does not say so
   */
  LanguageFileWriter(Grammar original, Grammar grammar, Set<Production> guessed) {
    this.original = original;
    this.grammar = grammar;
    this.guessed = guessed;
    grammar.productions().stream().filter(grammar::isPreferred).forEach(preferred::add);
    preferred.addAll(guessed);
    folded = new FoldedRules(original, grammar, preferred);
    spellings = TerminalSpellings.of(original);
    namer = new RuleWriter(grammar, Notation.EBNF);
  }

  /** Returns the text. It recurses into the rules. */
  String write() {
    List<String> rules = rules();
    return Stream.of(tokens(), rules, preferences())
        .filter(part -> !part.isEmpty())
        .map(part -> String.join("\n", part) + "\n")
        .collect(Collectors.joining("\n"));
  }

  /** Returns what the user should know of the text that was written. */
  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (!guesses.isEmpty()) {
      all.add("These are guesses; correct them in the language file:");
      guesses.forEach(guess -> all.addAll(LineBreaks.wrap("  " + guess, LineBreaks.WIDTH, "    ")));
    }
    return all;
  }

  private List<String> tokens() {
    List<String> lines = new ArrayList<>();
    spellings
        .patterns()
        .forEach(
            (token, pattern) -> {
              Optional<Directive> own = TokenLines.definition(original, token);
              if (usedTokens.contains(token)) {
                lines.add(TokenLines.definitionAsText(name(token), pattern, own));
              }
            });
    lines.addAll(TokenLines.settingsAsText(original));
    if (spellings.ignoresCase()) {
      lines.add("%ignore-case");
    }
    if (lines.stream().noneMatch(line -> line.startsWith("%comment"))) {
      lines.add("// If programs have comments, add a line such as: %comment \"/*\" \"*/\"");
    }
    guesses.addAll(spellings.guesses());
    spellings.synonyms().forEach((second, first) -> guesses.add(second + " is " + first));
    spellings
        .lineEnd()
        .map(name -> "A language file skips line ends, so " + Quotes.quote(name) + " is now \";\".")
        .ifPresent(notes::add);
    return lines;
  }

  private List<String> rules() {
    Set<Nonterminal> unreachable = new HashSet<>(Analysis.of(grammar).unreachable());
    List<String> lines = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      if (unreachable.contains(rule.head())) {
        leftOut.add(rule.head().name());
      } else if (!folded.isFolded(rule.head())) {
        List<Expression> alternatives =
            ExpressionTrees.mapped(folded.alternatives(rule), this::spelt);
        lines.add(
            rule.head() == grammar.start() ? 0 : lines.size(),
            layout(name(rule.head().name()), alternatives));
      }
    }
    if (!leftOut.isEmpty()) {
      notes.add("These unreachable rules are left out: " + Wording.abridge(leftOut, ", "));
    }
    return lines;
  }

  private static String layout(String head, List<Expression> alternatives) {
    String line = head + " ::= " + Wording.join(alternatives, " | ");
    if (line.length() <= LineBreaks.WIDTH) {
      return line;
    }
    String indent = " ".repeat(Math.min(LineBreaks.WIDTH / 4, head.length() + 3));
    List<String> lines = new ArrayList<>();
    for (Expression alternative : alternatives) {
      String lead = lines.isEmpty() ? head + " ::= " : indent + "| ";
      lines.addAll(LineBreaks.wrap(lead + alternative, LineBreaks.WIDTH, indent + "    "));
    }
    return String.join("\n", lines);
  }

  private List<String> preferences() {
    List<String> lines = new ArrayList<>();
    for (Production production : preferred) {
      List<Expression> start = new ArrayList<>();
      for (Symbol symbol : production.body()) {
        if (symbol instanceof Nonterminal part
            && (part.isHelper() || folded.isFolded(part))
            && !start.isEmpty()) {
          break;
        }
        start.add(spelt(new Name(symbol.name(), symbol instanceof Terminal, production.span())));
      }
      String head = name(folded.host(production.head()).name());
      lines.add("%prefer " + head + " ::= " + new Expression.Sequence(start, production.span()));
      if (guessed.contains(production)) {
        guesses.add(lines.get(lines.size() - 1));
      }
    }
    return lines;
  }

  /** The end of the text becomes a label, because that is written as nothing. */
  private Expression spelt(Expression part) {
    if (!(part instanceof Name use)) {
      return part;
    }
    String symbol = spellings.synonyms().getOrDefault(use.name(), use.name());
    boolean isToken =
        (use.quoted() || grammar.nonterminal(symbol).isEmpty())
            && grammar.terminal(use.name()).isPresent();
    if (isToken && !spellings.patterns().containsKey(symbol)) {
      String fixed =
          spellings.lineEnd().equals(Optional.of(symbol)) ? ";" : spellings.fixed().get(symbol);
      return fixed == null
          ? new Expression.Label("", use.span())
          : new Name(fixed, true, use.span());
    }
    usedTokens.add(symbol);
    return new Name(name(symbol), false, use.span());
  }

  private String name(String symbol) {
    return names.computeIfAbsent(symbol, namer::headName);
  }
}
