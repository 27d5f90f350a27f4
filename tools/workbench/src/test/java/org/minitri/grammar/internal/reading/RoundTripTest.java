package org.minitri.grammar.internal.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Grammars;
import org.minitri.grammar.Lowering;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** Random grammars are written in each notation, under a name that gives no hint, and read back. */
class RoundTripTest {
  private static final List<String> SIGNS = List.of("+", "*", ",", ";", "<=", ":=", ".");
  private static final List<String> KEYWORDS = List.of("if", "while", "begin", "end");

  /** How a notation writes a rule, a sign, a keyword, the empty string, and the whole file. */
  enum Form {
    BNF("%s -> %s", "%s", "%s", "ε", "%s"),
    ANGLED("%s ::= %s", "%s", "%s", "<empty>", "A title, in a few words\n\n%s"),
    COMPACT("%s → %s", "%s", "%s", "λ", "%s"),
    LATEX(
        "%s &\\rightarrow %s \\\\",
        "\\texttt{%s}", "\\textbf{%s}", "\\epsilon", "\\begin{align*}\n%s\n\\end{align*}"),
    MARKDOWN_LIST("- `%s -> %s`", "%s", "%s", "epsilon", "# Rules\n\n%s\n"),
    YACC(
        "%s : %s { f(\"}\"); } ;",
        "\"%s\"", "\"%s\"", "/* empty */", "%%{ int x; %%}\n%%%%\n%s\n%%%%\nint main() {}"),
    CUP("%s ::= %s {: f(); :} ;", "%s", "%s", "", "non terminal all;\n%s"),
    WIRTH("%s = %s .", "\"%s\"", "\"%s\"", "ε", "%s"),
    ISO("%s = %s ;", "'%s'", "'%s'", "", "(* ISO *)\n%s"),
    W3C("%s ::= %s", "'%s'", "'%s'", "ε", "%s"),
    MARKDOWN_BLOCK(
        "%s ::= %s",
        "\"%s\"", "\"%s\"", "ε", "The rules:\n```ebnf\n%s\n```\nA program:\n```\nx = 1;\n```"),
    ANTLR("%s : %s ;", "'%s'", "'%s'", "", "grammar G;\n%s\nWS : [ ]+ -> skip ;");

    final String rule;
    final String sign;
    final String keyword;
    final String empty;
    final String file;

    Form(String rule, String sign, String keyword, String empty, String file) {
      this.rule = rule;
      this.sign = sign;
      this.keyword = keyword;
      this.empty = empty;
      this.file = file;
    }

    boolean isEbnf() {
      return compareTo(WIRTH) >= 0;
    }

    String head(int number) {
      return this == COMPACT
          ? "SABCD".substring(number, number + 1)
          : this == ANGLED ? "<rule " + number + ">" : "rule" + number;
    }
  }

  /** A part of a grammar, in the form under test and in strict EBNF. */
  private record Text(String typed, String strict) {
    static Text join(List<Text> parts, String typed, String strict) {
      return new Text(
          parts.stream().map(Text::typed).collect(joining(typed)),
          parts.stream().map(Text::strict).collect(joining(strict)));
    }

    Text in(String typedFrame, String strictFrame) {
      return new Text(typedFrame.formatted(typed), strictFrame.formatted(strict));
    }
  }

  private record RandomText(Form form, Random random, int heads) {
    /** Each rule uses the next, and starts with a keyword, as rules of languages do. */
    Text rule(int number) {
      List<Text> alternatives =
          new ArrayList<>(
              List.of(sequence(List.of(keyword(), name((number + 1) % heads), sign(), keyword()))));
      for (int i = random.nextInt(3); i > 0; i--) {
        alternatives.add(0, random.nextInt(4) == 0 ? new Text(form.empty, "ε") : sequence(2));
      }
      Text body =
          Text.join(
              alternatives,
              form == Form.LATEX
                  ? " \\mid "
                  : random.nextBoolean() || form == Form.MARKDOWN_LIST ? " | " : "\n    | ",
              " | ");
      return new Text(
          form.rule.formatted(form.head(number), body.typed),
          form.head(number) + " ::= " + body.strict);
    }

    Text sequence(int depth) {
      return sequence(
          IntStream.rangeClosed(0, random.nextInt(3)).mapToObj(unused -> item(depth)).toList());
    }

    Text sequence(List<Text> items) {
      return Text.join(items, form == Form.COMPACT ? "" : form == Form.ISO ? ", " : " ", " ");
    }

    Text item(int depth) {
      boolean brackets = form == Form.WIRTH || form == Form.ISO;
      return switch (random.nextInt(form.isEbnf() && depth > 0 ? 6 : 3)) {
        case 0 -> name(random.nextInt(heads));
        case 1 -> sign();
        case 2 -> keyword();
        case 3 -> sequence(depth - 1).in(brackets ? "{%s}" : "(%s)*", "(%s)*");
        case 4 -> sequence(depth - 1).in(brackets ? "[ %s ]" : "(%s)?", "(%s)?");
        default ->
            Text.join(List.of(sequence(depth - 1), sequence(depth - 1)), " | ", " | ")
                .in("(%s)", "(%s)");
      };
    }

    Text name(int number) {
      return new Text(form.head(number), form.head(number));
    }

    Text sign() {
      int number = random.nextInt(SIGNS.size());
      return form == Form.CUP || form == Form.COMPACT
          ? keyword()
          : terminal(SIGNS.get(number), form.sign);
    }

    Text keyword() {
      int number = random.nextInt(KEYWORDS.size());
      return terminal(
          form == Form.COMPACT ? "abcd".substring(number, number + 1) : KEYWORDS.get(number),
          form.keyword);
    }

    static Text terminal(String name, String frame) {
      return new Text(frame.formatted(name), '"' + name + '"');
    }
  }

  @ParameterizedTest
  @EnumSource
  void aGrammarIsReadBackTheSame(Form form) {
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("grammars", 40); i++) {
      RandomText writer = new RandomText(form, random, 1 + random.nextInt(5));
      Text rules =
          Text.join(IntStream.range(0, writer.heads).mapToObj(writer::rule).toList(), "\n", "\n");
      String typed = form.file.formatted(rules.typed);
      List<Diagnostic> none = new ArrayList<>();
      Grammar meant =
          NotationReader.readEbnf(Source.of("strict", rules.strict), none)
              .flatMap(written -> Lowering.lower(written, none))
              .orElseThrow();
      Reading reading = Reading.of(form == Form.MARKDOWN_LIST ? "any.md" : "any", typed);
      assertThat(reading.result().grammar()).as(typed).isPresent();
      assertThat(Grammars.productions(reading.grammar()))
          .as(typed)
          .isEqualTo(Grammars.productions(meant));
    }
  }
}
