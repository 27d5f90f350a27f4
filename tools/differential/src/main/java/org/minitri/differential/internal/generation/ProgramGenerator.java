package org.minitri.differential.internal.generation;

import static java.util.stream.Collectors.joining;
import static org.minitri.differential.internal.generation.RandomChoice.pick;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.scanner.Language;

/**
 * Makes valid programs from the grammar, a token at a time. Whenever some next token would use a
 * cell of the LL(1) table for the first time, it takes that token.
 */
public final class ProgramGenerator {
  /** After so many programs, each production that chance has missed gets one of its own. */
  private static final int PROGRAMS_BY_CHANCE = 10;

  /** Where {@code %prefer} settles a conflict, the table may refuse what the rules derive. */
  private static final int ATTEMPTS = 30;

  private static final int MOST_TOKENS = 10_000;

  private final LanguageUnderTest language;
  private final LanguageGrammar grammar;
  private final SplittableRandom random;
  private final Derivations derivations;
  private final BitSet unused;
  private final Set<Production> toAimAt;
  private int programs;

  /** The grammar's sentences are too long, or its table refuses them. */
  public static final class NoProgramException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NoProgramException(String language) {
      super("found no program of " + language + ": all are very long, or %prefer rules them out");
    }
  }

  public ProgramGenerator(Language language, SplittableRandom random) {
    this(BuiltInLanguage.of(language), random);
  }

  public ProgramGenerator(LanguageUnderTest language, SplittableRandom random) {
    this.language = language;
    this.grammar = language.grammar();
    this.random = random;
    this.derivations = new Derivations(grammar.grammar());
    this.unused = grammar.filledCells();
    this.toAimAt =
        new LinkedHashSet<>(language.getsDirectedCases() ? grammar.productions() : List.of());
  }

  /** Returns a smallest program for each production, the shortest first. None is empty. */
  public static List<String> smallPrograms(LanguageUnderTest language) {
    ProgramGenerator generator = new ProgramGenerator(language, new SplittableRandom(1));
    return language.grammar().productions().stream()
        .flatMap(production -> generator.tokensUsing(production, 0).stream())
        .filter(tokens -> !tokens.isEmpty())
        .distinct()
        .sorted(Comparator.comparingInt(List::size))
        .map(
            tokens ->
                tokens.stream().map(language.vocabulary()::sampleSpelling).collect(joining(" ")))
        .toList();
  }

  /** Returns the spellings of a program's tokens. After about {@code size} it heads for the end. */
  public List<String> next(int size) {
    Optional<List<String>> program = Optional.empty();
    if (++programs > PROGRAMS_BY_CHANCE && !toAimAt.isEmpty()) {
      Production missed = toAimAt.iterator().next();
      toAimAt.remove(missed);
      program = using(missed, size);
    }
    for (int attempt = 0; program.isEmpty() && attempt < ATTEMPTS; attempt++) {
      program = walk(size);
    }
    return program.orElseThrow(() -> new NoProgramException(language.vocabulary().languageName()));
  }

  private Optional<List<String>> walk(int size) {
    ReferenceRecognizer recognizer = new ReferenceRecognizer(language);
    List<String> words = new ArrayList<>();
    BitSet used = new BitSet();
    int refusals = 0;
    while (words.size() < MOST_TOKENS && refusals < ATTEMPTS) {
      boolean growing = words.size() < size || refusals > 0;
      int token =
          firstUse(recognizer)
              .orElseGet(() -> recognizer.derive(growing ? this::any : this::shortest));
      if (!recognizer.advance(token, used)) {
        refusals++;
        continue;
      }
      refusals = 0;
      unused.andNot(used);
      if (token == language.vocabulary().end()) {
        noteUsed(used);
        return Optional.of(words);
      }
      words.add(language.spell(token, random));
    }
    return Optional.empty();
  }

  private Optional<Integer> firstUse(ReferenceRecognizer recognizer) {
    if (!unused.isEmpty()) {
      for (int token : grammar.terminals()) {
        BitSet cells = new BitSet();
        if (recognizer.tryToken(token, cells) && cells.intersects(unused)) {
          return Optional.of(token);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a program whose parse uses a production, unless none is found.
   *
   * @param size about how many tokens the production's phrase may have; 0 asks for the fewest
   */
  public Optional<List<String>> using(Production production, int size) {
    return tokensUsing(production, size)
        .map(tokens -> tokens.stream().map(token -> language.spell(token, random)).toList());
  }

  private Optional<List<Integer>> tokensUsing(Production production, int size) {
    Derivations.Context context = derivations.around(production.head());
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<Integer> tokens = new ArrayList<>();
      derive(context.before(), attempt, tokens);
      derive(production.body(), size + attempt, tokens);
      derive(context.after(), attempt, tokens);
      ReferenceRecognizer recognizer = new ReferenceRecognizer(language);
      BitSet used = new BitSet();
      if (tokens.stream().allMatch(token -> recognizer.advance(token, used))
          && recognizer.advance(language.vocabulary().end(), used)
          && used.stream().anyMatch(cell -> production.equals(grammar.productionIn(cell)))) {
        unused.andNot(used);
        noteUsed(used);
        return Optional.of(tokens);
      }
    }
    return Optional.empty();
  }

  /** Adds what some symbols derive: at random for about {@code size} tokens, then the shortest. */
  private void derive(List<Symbol> symbols, int size, List<Integer> tokens) {
    int enough = tokens.size() + size;
    Deque<Symbol> pending = new ArrayDeque<>(symbols);
    while (!pending.isEmpty() && tokens.size() < MOST_TOKENS) {
      Symbol symbol = pending.pop();
      if (symbol instanceof Nonterminal head) {
        Lists.push((tokens.size() < enough ? any(head) : shortest(head)).body(), pending);
      } else {
        tokens.add(grammar.number((Terminal) symbol));
      }
    }
  }

  private void noteUsed(BitSet cells) {
    if (!toAimAt.isEmpty()) {
      cells.stream().forEach(cell -> toAimAt.remove(grammar.productionIn(cell)));
    }
  }

  private Production any(Nonterminal head) {
    return pick(grammar.grammar().productions(head), random);
  }

  private Production shortest(Nonterminal head) {
    return grammar.yields().production(head);
  }
}
