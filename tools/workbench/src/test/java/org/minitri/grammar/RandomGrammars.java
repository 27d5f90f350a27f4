package org.minitri.grammar;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minitri.grammar.analysis.Analysis;

/** Small grammars over a, b and c that are rich in ε, cycles, left recursion and useless rules. */
public final class RandomGrammars {
  public static final List<String> TOKENS = List.of("a", "b", "c");

  /** {@code -Dgrammars.scale=20} tries twenty times as many. */
  private static final int SCALE = Integer.getInteger("grammars.scale", 1);

  private static final List<String> HEADS = List.of("S", "A", "B", "S'", "C", "D");

  private final Random random;
  private final int heads;
  private final boolean ebnf;

  /** Whether most alternatives start with different terminals, without which few are LL(k). */
  private final boolean guarded;

  private RandomGrammars(Random random) {
    this.random = random;
    heads = 1 + random.nextInt(HEADS.size());
    ebnf = random.nextInt(3) == 0;
    guarded = random.nextInt(3) == 0;
  }

  /** Returns the same grammars for the same seed. */
  public static List<Grammar> of(long seed, int count, Predicate<Analysis> wanted) {
    Random random = new Random(seed);
    return Stream.generate(() -> new RandomGrammars(random).grammar())
        .filter(grammar -> wanted.test(Analysis.of(grammar)))
        .limit((long) count * SCALE)
        .toList();
  }

  /** Says whether a grammar has enough sentences to be worth parsing with. */
  public static boolean isRich(Analysis analysis) {
    return Oracle.sentences(analysis.grammar(), 4).size() > 3;
  }

  private Grammar grammar() {
    StringBuilder text = new StringBuilder(random.nextInt(8) == 0 ? "Z -> S $\n" : "");
    double terminals = 0.3 + 0.5 * random.nextDouble();
    HEADS
        .subList(0, heads)
        .forEach(head -> text.append(head + " -> " + choice(terminals, 0) + "\n"));
    return ebnf ? Grammars.ebnf(text.toString()) : Grammars.bnf(text.toString());
  }

  private String choice(double terminals, int depth) {
    return IntStream.rangeClosed(0, random.nextInt(3 - depth))
        .mapToObj(
            i ->
                (guarded && random.nextInt(5) > 0 ? TOKENS.get(i) + " " : "")
                    + sequence(terminals, depth))
        .collect(Collectors.joining(" | "));
  }

  private String sequence(double terminals, int depth) {
    return Stream.generate(() -> item(terminals, depth))
        .limit(random.nextInt(5 - depth))
        .collect(Collectors.joining(" "));
  }

  private String item(double terminals, int depth) {
    if (ebnf && depth < 2 && random.nextInt(5) == 0) {
      return "("
          + choice(terminals, depth + 1)
          + ")"
          + List.of("", "*", "+", "?").get(random.nextInt(4));
    }
    return random.nextDouble() < terminals
        ? TOKENS.get(random.nextInt(3))
        : HEADS.get(random.nextInt(heads));
  }
}
