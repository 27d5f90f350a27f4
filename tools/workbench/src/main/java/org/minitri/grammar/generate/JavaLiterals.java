package org.minitri.grammar.generate;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.source.internal.Characters;

/** Puts a grammar's symbols into Java, where they must stay text. */
final class JavaLiterals {
  /** A method may have 64 KB of code, and no symbol or case label takes more than 40 bytes. */
  static final int MAX_ITEMS = 1500;

  final Analysis analysis;
  final Grammar grammar;

  /** What the generated parser sees after the last token. */
  final String end;

  JavaLiterals(Analysis analysis) {
    this.analysis = analysis;
    grammar = analysis.grammar();
    String name = "the end of the input";
    while (grammar.terminal(name).isPresent()) {
      name = "(" + name + ")";
    }
    end = name;
  }

  /** Returns the tokens on which a parser takes each alternative, with {@code %prefer} applied. */
  Map<Production, List<Terminal>> choices(Nonterminal head) {
    Map<Production, List<Terminal>> choices = new LinkedHashMap<>();
    grammar.productions(head).forEach(production -> choices.put(production, new ArrayList<>()));
    for (Terminal token : analysis.table().columns(head)) {
      requireNonNull(choices.get(analysis.table().choice(head, token).orElseThrow())).add(token);
    }
    return choices;
  }

  String token(Symbol terminal) {
    return terminal == grammar.endMarker() ? "END" : literal(terminal.name());
  }

  String tokens(Collection<Terminal> terminals) {
    return String.join(", ", terminals.stream().map(this::token).toList());
  }

  /** Returns {@code terminals()}. What does not fit one method goes on in another. */
  String terminalsMethod() {
    List<Terminal> all = grammar.terminals();
    CodeBlock.Builder code = CodeBlock.builder();
    for (int from = 0; from < all.size(); from += MAX_ITEMS) {
      int to = Math.min(all.size(), from + MAX_ITEMS);
      code.beginControlFlow("private static List<String> terminals$L()", from == 0 ? "" : from);
      if (to == all.size()) {
        code.addStatement("return List.of($L)", tokens(all.subList(from, to)));
      } else {
        code.addStatement(
            "List<String> all = new ArrayList<>(List.of($L))", tokens(all.subList(from, to)));
        code.addStatement("all.addAll(terminals$L())", to).addStatement("return all");
      }
      code.endControlFlow().add("\n");
    }
    return code.build().toString();
  }

  static String literal(String text) {
    return CodeBlock.of("$S", text).toString();
  }

  /** Java reads a backslash before a u as an escape even in a comment, unless it is doubled. */
  static String comment(String text) {
    return "// " + Characters.escape(text).replace("\\", "\\\\");
  }

  /** Escapes what is not ASCII, so that the file compiles whatever the platform's encoding. */
  static String ascii(String source) {
    StringBuilder text = new StringBuilder();
    source
        .chars()
        .forEach(c -> text.append(c < 0x7F ? Character.toString(c) : String.format("\\u%04x", c)));
    return text.toString();
  }
}
