package org.minitri.ast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.minitri.ast.Command.CallCommand;
import org.minitri.ast.Expression.BinaryExpression;
import org.minitri.ast.Expression.CharacterExpression;
import org.minitri.ast.Expression.ErrorExpression;
import org.minitri.ast.Expression.IntegerExpression;
import org.minitri.ast.Expression.UnaryExpression;
import org.minitri.source.Source;
import org.minitri.source.Span;

class DumpTest {
  private static final Source SOURCE = Source.of("a.tri", "put('\"')");
  private static final Expression ONE = new IntegerExpression("1", 0);

  private static Program call(String name, Expression argument) {
    return new Program(new CallCommand(name, List.of(argument), Span.pack(0, 8)), Span.pack(0, 8));
  }

  private static String json(Node tree) throws IOException {
    var out = new ByteArrayOutputStream();
    Dump.json(tree, SOURCE, out);
    return out.toString(UTF_8);
  }

  @Test
  void textHasOneNodeALine() {
    assertThat(Dump.text(call("put", new CharacterExpression("'é'", 0))))
        .isEqualTo("Program\n  CallCommand put\n    CharacterExpression 'é'\n");
  }

  @Test
  void aMissingSpellingIsAnErrorNode() {
    assertThat(Dump.text(call("", new ErrorExpression(0))))
        .isEqualTo("Program\n  CallCommand\n    ErrorToken\n    ErrorExpression\n");
  }

  @Test
  void aSpellingMayBeLongerThanAnyBuffer() {
    String digits = "7".repeat(100_000);
    assertThat(Dump.text(new IntegerExpression(digits, 0)))
        .isEqualTo("IntegerExpression " + digits + "\n");
  }

  @Test
  void jsonHasAVersionNamedFieldsAndSpans() throws IOException {
    JsonObject root =
        JsonParser.parseString(json(call("put", new CharacterExpression("'\"'", Span.pack(4, 7)))))
            .getAsJsonObject();
    assertThat(root.get("formatVersion").getAsInt()).isEqualTo(1);
    assertThat(root.getAsJsonObject("command").getAsJsonArray("arguments").get(0))
        .isEqualTo(
            JsonParser.parseString(
                """
            {"kind": "CharacterExpression", "literal": "'\\"'",
             "span": {"start": {"line": 1, "column": 5}, "end": {"line": 1, "column": 8}}}
            """));
  }

  @Test
  void dotKeepsQuotesAndBackslashesAsText() throws IOException {
    var out = new ByteArrayOutputStream();
    Dump.dot(new UnaryExpression("\\", new CharacterExpression("'\"'", 0), 0), out);
    assertThat(out.toString(UTF_8)).startsWith("digraph").contains("\\\\\"", "'\\\"'", "n0 -> n1");
  }

  @Test
  void sourceHasParenthesesOnlyWhereTheTreeNeedsThem() {
    Expression sum = new BinaryExpression(ONE, "+", ONE, 0);
    assertThat(Dump.source(new BinaryExpression(sum, "*", sum, 0))).isEqualTo("1 + 1 * (1 + 1)\n");
    assertThat(Dump.source(new UnaryExpression("-", new UnaryExpression("-", sum, 0), 0)))
        .isEqualTo("- -(1 + 1)\n");
  }

  @Test
  void noDumpRecurses() throws IOException {
    int operators = 30_000;
    Expression deep = ONE;
    for (int i = 0; i < operators; i++) {
      deep = new BinaryExpression(deep, "+", ONE, 0);
    }
    Dump.text(deep, OutputStream.nullOutputStream());
    Dump.dot(deep, OutputStream.nullOutputStream());
    assertThat(json(deep)).hasSizeLessThan(500 * operators);
    assertThat(Dump.source(deep)).isEqualTo("1" + " + 1".repeat(operators) + "\n");
  }

  @Test
  void aTreeDoesNotChangeWithTheListItWasMadeFrom() {
    List<ActualParameter> arguments = new ArrayList<>(List.of(ONE));
    CallCommand call = new CallCommand("p", arguments, 0);
    arguments.clear();
    assertThat(call.arguments()).containsExactly(ONE);
    assertThatThrownBy(() -> call.arguments().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aWalkerEntersAndLeavesInSourceOrder() {
    List<String> events = new ArrayList<>();
    Walker.walk(
        new BinaryExpression(ONE, "+", new IntegerExpression("2", 0), 0),
        new Walker() {
          @Override
          public void enter(Node node, int depth) {
            events.add(node.spelling() + "@" + depth);
          }

          @Override
          public void leave(Node node, int depth) {
            events.add("/" + node.spelling());
          }
        });
    assertThat(events).containsExactly("+@0", "1@1", "/1", "2@1", "/2", "/+");
  }
}
