package org.minitri.grammar.generate;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/** Writes the LL(1) table, as a statement for each production. */
final class TableParserWriter {
  private final JavaLiterals java;

  /** The statements, in parts that each fit a method. */
  private final List<CodeBlock.Builder> parts = new ArrayList<>(List.of(CodeBlock.builder()));

  private int items;

  TableParserWriter(JavaLiterals java) {
    this.java = java;
  }

  String write() {
    java.grammar.nonterminals().forEach(head -> java.choices(head).forEach(this::entries));
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("/** For each nonterminal and lookahead token, the body to expand. */\n");
    code.add(
        "private static final Map<String, Map<String, Symbol[]>> TABLE = new HashMap<>();\n\n");
    code.add("private static final Symbol START = $L;\n\n", symbol(java.grammar.start()));
    code.beginControlFlow("static");
    if (parts.size() == 1) {
      return code.add(parts.get(0).build()).endControlFlow().build().toString();
    }
    IntStream.rangeClosed(1, parts.size()).forEach(i -> code.addStatement("enterPart$L()", i));
    code.endControlFlow();
    for (int i = 0; i < parts.size(); i++) {
      code.add("\n").beginControlFlow("private static void enterPart$L()", i + 1);
      code.add(parts.get(i).build()).endControlFlow();
    }
    return code.build().toString();
  }

  private void entries(Production production, List<Terminal> tokens) {
    if (production.body().size() > JavaLiterals.MAX_ITEMS) {
      throw new IllegalArgumentException(
          "an alternative of " + production.head().rule() + " is too long for one Java method");
    }
    StringJoiner body = new StringJoiner("");
    production.body().forEach(symbol -> body.add(", " + symbol(symbol)));
    for (int from = 0; from < tokens.size(); from += JavaLiterals.MAX_ITEMS) {
      List<Terminal> some =
          tokens.subList(from, Math.min(tokens.size(), from + JavaLiterals.MAX_ITEMS));
      part(2 + some.size() + production.body().size())
          .add("enter($S, List.of($L)$L);\n", production.head().name(), java.tokens(some), body);
    }
  }

  private CodeBlock.Builder part(int more) {
    if (items > 0 && items + more > JavaLiterals.MAX_ITEMS) {
      parts.add(CodeBlock.builder());
      items = 0;
    }
    items += more;
    return parts.get(parts.size() - 1);
  }

  private String symbol(Symbol symbol) {
    return symbol instanceof Nonterminal nonterminal
        ? (nonterminal.isHelper() ? "part(" : "rule(") + JavaLiterals.literal(symbol.name()) + ")"
        : "token(" + java.token(symbol) + ")";
  }
}
