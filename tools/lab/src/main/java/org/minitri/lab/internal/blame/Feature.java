package org.minitri.lab.internal.blame;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.ast.SyntaxNode;
import org.minitri.lab.internal.LabLanguage;

/**
 * Something that a program has, and that a parser may get wrong wherever it stands.
 *
 * @param construct a kind of node, or a token or comment mark in quotes
 * @param detail what the node has in it or after it, or the empty string
 */
record Feature(String construct, String detail) {
  /** Returns a program's features, the more general ones first. */
  static Set<Feature> allIn(String program, LabLanguage language) {
    List<LabLanguage.Token> tokens = language.scan(program);
    Collector collector = new Collector(tokens);
    collector.visit(language.tree(program));
    Set<Feature> features = new LinkedHashSet<>(collector.nodes);
    int end = 0;
    for (LabLanguage.Token token : tokens) {
      comment(program.substring(end, token.span().start())).ifPresent(features::add);
      features.add(new Feature('"' + token.symbol() + '"', ""));
      end = token.span().end();
    }
    comment(program.substring(end)).ifPresent(features::add);
    features.addAll(collector.parts);
    return features;
  }

  private static Optional<Feature> comment(String gap) {
    return gap.strip()
        .codePoints()
        .mapToObj(Character::toString)
        .findFirst()
        .map(mark -> new Feature("a comment", mark));
  }

  /** Walks the tree and the tokens side by side. */
  private static final class Collector {
    private final List<LabLanguage.Token> tokens;
    private final List<Feature> nodes = new ArrayList<>();
    private final List<Feature> parts = new ArrayList<>();
    private int next;

    Collector(List<LabLanguage.Token> tokens) {
      this.tokens = tokens;
    }

    void visit(SyntaxNode node) {
      for (SyntaxNode child : node.children()) {
        String before = takeUpTo(child.span().start(), node);
        if (!child.isError()) {
          parts.add(new Feature(node.kind(), before + " " + child.kind()));
        }
        visit(child);
      }
      takeUpTo(node.span().end(), node);
      if (!node.isError()) {
        nodes.add(new Feature(node.kind(), ""));
      } else if (next < tokens.size()) {
        nodes.add(new Feature(node.kind(), "before " + tokens.get(next).symbol()));
      }
    }

    /** Takes the tokens that are a node's own, and returns the last. */
    private String takeUpTo(int offset, SyntaxNode node) {
      String symbol = "";
      while (next < tokens.size() && tokens.get(next).span().start() < offset) {
        symbol = tokens.get(next++).symbol();
        if (!node.isError()) {
          parts.add(new Feature(node.kind(), symbol));
        }
      }
      return symbol;
    }
  }
}
