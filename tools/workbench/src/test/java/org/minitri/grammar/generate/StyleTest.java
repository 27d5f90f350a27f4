package org.minitri.grammar.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.example;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Grammars;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Oracle;
import org.minitri.grammar.RandomGrammars;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.ParseTree;

class StyleTest {
  @TempDir Path folder;

  /** Compiles a parser for each grammar, named P0, P1 and so on. */
  private URLClassLoader compile(Style style, List<Grammar> grammars) throws IOException {
    List<String> args =
        new ArrayList<>(
            List.of(
                "-Xlint:all",
                "-Werror",
                "-proc:none",
                "-encoding",
                "US-ASCII",
                "-cp",
                folder.toString()));
    for (int i = 0; i < grammars.size(); i++) {
      args.add(
          Files.writeString(
                  folder.resolve("P" + i + ".java"),
                  style.generate(Analysis.of(grammars.get(i)), "P" + i))
              .toString());
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, args.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
  }

  /** Returns the tree as text, or the message of a syntax error. */
  private static String parse(ClassLoader loader, int number, List<String> tokens)
      throws ReflectiveOperationException {
    try {
      return loader
          .loadClass("P" + number)
          .getMethod("parse", List.class)
          .invoke(null, tokens)
          .toString();
    } catch (InvocationTargetException e) {
      assertThat(e.getCause().getClass().getSimpleName()).isEqualTo("SyntaxError");
      return String.valueOf(e.getCause().getMessage());
    }
  }

  private static String text(Parse parse) {
    return parse.problems().stream()
        .findFirst()
        .map(first -> "token " + (first.position() + 1) + ": " + first.message())
        .map(error -> error.replace(", which is no terminal of the grammar", ""))
        .map(error -> error.replace("no sentence can go on from here;", "expected nothing but"))
        .orElseGet(() -> text(parse.tree().orElseThrow()));
  }

  private static String text(ParseTree tree) {
    boolean token = tree.symbol() instanceof Terminal;
    return "Node[symbol=%s, isToken=%s, children=%s]"
        .formatted(
            token && tree.symbol().name().equals("$")
                ? "the end of the input"
                : tree.symbol().name(),
            token,
            tree.children().stream().map(StyleTest::text).toList());
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameTreesAndErrorsAsTheTableMethod(Style style) throws Exception {
    List<Grammar> grammars = new ArrayList<>(RandomGrammars.of(10, 4, Analysis::isLl1));
    grammars.addAll(RandomGrammars.of(11, 10, a -> a.isLl1() && RandomGrammars.isRich(a)));
    grammars.addAll(
        RandomGrammars.of(
            12,
            6,
            a ->
                a.isLl1()
                    && a.grammar().nonterminals().stream().anyMatch(Nonterminal::isHelper)
                    && RandomGrammars.isRich(a)));
    grammars.add(Grammars.ebnf("S ::= a S (b S)? | c\n%prefer S -> b S"));
    try (URLClassLoader loader = compile(style, grammars)) {
      for (int i = 0; i < grammars.size(); i++) {
        Analysis analysis = Analysis.of(grammars.get(i));
        for (List<String> input : Oracle.allStrings(RandomGrammars.TOKENS, 4)) {
          Parse expected = Method.TABLE.parse(analysis, input);
          assertThat(parse(loader, i, input))
              .as("%s %s", input, grammars.get(i).source().text())
              .isEqualTo(text(expected));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void oddNamesAndLargeGrammarsCompile(Style style) throws Exception {
    List<String> odd =
        List.of(
            "\\u000a", "*/", "\"", "\\", "${class}", "$L", "é→😀", "the end of the input", "class");
    Grammar names =
        bnf(
            "class -> <a b> a_b A-B E' EPrime _ Größe\n<a b> -> ε\na_b -> ε\nA-B -> ε\nE' -> ε\nEPrime -> ε\n_ -> ε\nGröße -> "
                + String.join(" ", odd.stream().map(Quotes::quote).toList()));
    Grammar large =
        bnf(
            IntStream.range(0, 250)
                .mapToObj(i -> "A%d -> t%1$d A%d | end\n".formatted(i, (i + 1) % 250))
                .collect(Collectors.joining()));
    try (URLClassLoader loader = compile(style, List.of(names, large))) {
      assertThat(parse(loader, 0, odd)).startsWith("Node[");
      assertThat(parse(loader, 0, odd.subList(0, 7))).startsWith("token 8: expected");
      assertThat(parse(loader, 1, List.of("t0", "t1", "end"))).startsWith("Node[");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anErrorListsWhatAnOptionOrATailWouldHaveTaken(Style style) throws Exception {
    Grammar option = Grammars.ebnf("Call -> \"name\" \"num\"? \";\"");
    Grammar tail = bnf("G -> ( L ) | L\nL -> x R\nR -> + x R | ε");
    try (URLClassLoader loader = compile(style, List.of(option, tail))) {
      assertThat(parse(loader, 0, List.of("name"))).contains("expected num or ; but");
      assertThat(parse(loader, 1, List.of("(", "x"))).contains("expected ) or + but");
    }
  }

  @Test
  void repetitionIsALoop() {
    assertThat(Style.DESCENT.generate(Analysis.of(Grammars.ebnf("L ::= x (',' x)*")), "a.b.Lists"))
        .startsWith("package a.b;")
        .contains("private Node parseL()", "while (at(\",\")) {");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "class", "record", "a b", "../P", "Node", "String", "List"})
  void refusesANameThatWouldNotCompile(String name) {
    assertThatThrownBy(() -> Style.TABLE.generate(Analysis.of(example("expression.bnf")), name))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(name);
  }
}
