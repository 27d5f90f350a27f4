package org.minitri.grammar.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.wording.SymbolText;

/**
 * Derives sentences at random. It expands in random order, so that neither end gets all the room.
 */
final class RandomSentences {
  /** How often it tries for a sentence that it has not made before. */
  private static final int TRIES = 10;

  private record Node(Symbol symbol, List<Node> children) {}

  private final Grammar grammar;
  private final ShortestYields yields;
  private final int maxLength;
  private final Random random;
  private final Budget budget;
  private final Set<List<String>> made = new HashSet<>();

  RandomSentences(Grammar grammar, int maxLength, long seed, Budget budget) {
    this.grammar = grammar;
    this.maxLength = maxLength;
    this.budget = budget;
    yields = new ShortestYields(grammar);
    random = new Random(new SplittableRandom(seed).nextLong()); // Near seeds must not start alike.
  }

  boolean hasAny() {
    return yields.length(grammar.start()) <= maxLength;
  }

  List<String> next() {
    List<String> sentence = derive();
    for (int tries = 1; !made.add(sentence) && tries < TRIES; tries++) {
      sentence = derive();
    }
    return sentence;
  }

  /**
   * Cycles and ε can go on without adding a token, so in the end the shortest strings take over.
   */
  private List<String> derive() {
    Node root = new Node(grammar.start(), new ArrayList<>());
    List<Node> open = new ArrayList<>(List.of(root));
    long room = maxLength - yields.length(grammar.start());
    for (int left = 20 * maxLength + grammar.nonterminals().size();
        left > 0 && !open.isEmpty();
        left--) {
      Collections.swap(open, random.nextInt(open.size()), open.size() - 1);
      Node node = open.remove(open.size() - 1);
      long allowed = room + yields.length(node.symbol);
      List<Symbol> body = choose((Nonterminal) node.symbol, allowed);
      room = allowed - yields.length(body);
      body.forEach(symbol -> node.children.add(new Node(symbol, new ArrayList<>())));
      node.children.stream()
          .filter(child -> child.symbol instanceof Nonterminal)
          .forEach(open::add);
    }
    return SymbolText.names(yields.of(leaves(root)));
  }

  private List<Symbol> choose(Nonterminal head, long allowed) {
    List<Production> fitting =
        grammar.productions(head).stream().filter(p -> yields.length(p.body()) <= allowed).toList();
    List<Symbol> body = fitting.get(random.nextInt(fitting.size())).body();
    budget.spend(1L + grammar.productions(head).size() / 8 + body.size() / 4);
    return body;
  }

  /** A node that became ε is a leaf too, but its shortest string is ε. */
  private static List<Symbol> leaves(Node root) {
    List<Symbol> leaves = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (node.children.isEmpty()) {
        leaves.add(node.symbol);
      }
      Lists.push(node.children, pending);
    }
    return leaves;
  }
}
