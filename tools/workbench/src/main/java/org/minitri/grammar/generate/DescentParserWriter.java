package org.minitri.grammar.generate;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Rule;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/** Writes a method for each rule. */
final class DescentParserWriter {
  /** A subexpression in more blocks gets a method of its own, so that the Java compiler copes. */
  private static final int MAX_BLOCKS = 100;

  private final JavaLiterals java;
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final NameAllocator methods = new NameAllocator();

  /** The symbols and case labels of the method that is being written. */
  private int items;

  /** The number of subexpressions around the code that is being written. */
  private int blocks;

  /** The subexpressions whose methods have been called, but not yet written. */
  private final Queue<Nonterminal> parts = new ArrayDeque<>();

  private final Set<Nonterminal> called = new HashSet<>();

  DescentParserWriter(JavaLiterals java) {
    this.java = java;
    methods.newName("parse");
    java.grammar.rules().forEach(rule -> methods.newName(methodName(rule.head()), rule.head()));
  }

  /** {@code single-Command} gives parseSingleCommand, and {@code E'} gives parseEPrime. */
  private static String methodName(Nonterminal head) {
    StringBuilder name = new StringBuilder("parse");
    Matcher word = Pattern.compile("[\\p{L}\\p{Nd}]+").matcher(head.name().replace("'", " Prime "));
    while (word.find()) {
      name.appendCodePoint(Character.toTitleCase(word.group().codePointAt(0)));
      name.append(word.group().substring(word.group().offsetByCodePoints(0, 1)));
    }
    return name.toString();
  }

  String write() {
    code.beginControlFlow("private Node start() throws SyntaxError");
    code.addStatement("return $L()", methods.get(java.grammar.start())).endControlFlow();
    java.grammar.rules().forEach(this::method);
    return code.build().toString();
  }

  private void method(Rule rule) {
    items = 0;
    code.add("\n");
    String lead = rule.head() + " ->";
    for (Expression alternative : rule.alternatives()) {
      code.add(
          "$L\n",
          JavaLiterals.comment(lead + " " + alternative.toString().replace("ε", "epsilon")));
      lead = " ".repeat(rule.head().name().length() + 2) + "|";
    }
    code.beginControlFlow("private Node $L() throws SyntaxError", methods.get(rule.head()));
    code.addStatement("Node node = new Node($S, false)", rule.head().name());
    choice(rule.head());
    code.addStatement("return node").endControlFlow();
    while (!parts.isEmpty()) {
      partMethod(parts.remove());
    }
  }

  private void partMethod(Nonterminal helper) {
    items = 0;
    code.add("\n");
    code.beginControlFlow("private void $L(Node node) throws SyntaxError", methods.get(helper));
    subexpression(helper);
    code.endControlFlow();
  }

  private void choice(Nonterminal head) {
    List<Production> alternatives = java.grammar.productions(head);
    if (alternatives.size() == 1) {
      sequence(head, alternatives.get(0).body());
      return;
    }
    code.beginControlFlow("switch (peek())");
    java.choices(head).forEach(this::branch);
    code.add("default -> fail();\n");
    code.endControlFlow();
  }

  private void branch(Production production, List<Terminal> tokens) {
    count(production.head(), tokens.size());
    if (tokens.isEmpty()) {
      return;
    }
    if (production.body().isEmpty()) {
      code.add("case $L -> {}\n", java.tokens(tokens));
      return;
    }
    code.beginControlFlow("case $L ->", java.tokens(tokens));
    sequence(production.head(), production.body());
    code.endControlFlow();
  }

  private void sequence(Nonterminal head, List<Symbol> symbols) {
    count(head, symbols.size());
    for (Symbol symbol : symbols) {
      if (!(symbol instanceof Nonterminal nonterminal)) {
        code.addStatement("node.add(accept($L))", java.token(symbol));
      } else if (!nonterminal.isHelper()) {
        code.addStatement("node.add($L())", methods.get(nonterminal));
      } else if (blocks < MAX_BLOCKS) {
        blocks++;
        subexpression(nonterminal);
        blocks--;
      } else {
        callPart(nonterminal);
      }
    }
  }

  /** The X of {@code X+} is written twice, so a subexpression may have its method already. */
  private void callPart(Nonterminal helper) {
    if (called.add(helper)) {
      methods.newName(methodName(helper), helper);
      parts.add(helper);
    }
    code.addStatement("$L(node)", methods.get(helper));
  }

  private void subexpression(Nonterminal helper) {
    Helper.Kind kind = helper.helper().orElseThrow().kind();
    if (kind == Helper.Kind.GROUP) {
      choice(helper);
      return;
    }
    Production taken = java.grammar.productions(helper).get(0);
    List<Terminal> tokens = requireNonNull(java.choices(helper).get(taken));
    boolean loop = kind == Helper.Kind.REPETITION;
    count(helper, tokens.size());
    code.beginControlFlow("$L (at($L))", loop ? "while" : "if", java.tokens(tokens));
    sequence(helper, taken.body().subList(0, taken.body().size() - (loop ? 1 : 0)));
    code.endControlFlow();
  }

  private void count(Nonterminal head, int more) {
    items += more;
    if (items > JavaLiterals.MAX_ITEMS) {
      throw new IllegalArgumentException(
          "the rule for " + head.rule() + " is too large for one Java method; use --style table");
    }
  }
}
