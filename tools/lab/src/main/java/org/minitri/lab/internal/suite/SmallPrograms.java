package org.minitri.lab.internal.suite;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.minitri.ast.Command;
import org.minitri.ast.Command.SequentialCommand;
import org.minitri.ast.Declaration;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.LetExpression;
import org.minitri.ast.Node;
import org.minitri.ast.Walker;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;

/**
 * Cuts valid programs into small ones for the first three stages. Each needs no rule of a later
 * stage, and in the second and third the expressions are single tokens, so that one fault does not
 * cost every stage.
 */
final class SmallPrograms {
  private static final int MOST_TOKENS = 40;

  private final ReferenceParser reference;
  private final Map<Stage, Map<List<TokenKind>, String>> byShape = new EnumMap<>(Stage.class);

  SmallPrograms(ReferenceParser reference, List<String> programs) {
    this.reference = reference;
    programs.forEach(this::cut);
  }

  /** Returns a stage's programs, no two of which have the same kinds of token. */
  List<String> of(Stage stage) {
    return List.copyOf(byShape.getOrDefault(stage, Map.of()).values());
  }

  private void cut(String program) {
    Walker.walk(
        reference.parse(program).program(),
        (node, depth) -> {
          boolean declares = declares(node);
          if (node instanceof Expression && !declares) {
            add(Stage.EXPRESSIONS, ReferenceParser.ASSIGN + textOf(node, program));
          } else if (node instanceof LetExpression) {
            add(Stage.DECLARATIONS, ReferenceParser.ASSIGN + plain(node, program));
          } else if (node instanceof Declaration) {
            add(Stage.DECLARATIONS, "let " + plain(node, program) + " in x := 1");
          } else if (node instanceof Command) {
            String text = plain(node, program);
            add(
                declares ? Stage.DECLARATIONS : Stage.COMMANDS,
                node instanceof SequentialCommand && depth > 1 ? "begin " + text + " end" : text);
          }
        });
  }

  private void add(Stage stage, String text) {
    Tokens tokens = reference.scan(text);
    if (tokens.size() <= MOST_TOKENS) {
      String program = String.join(" ", words(tokens));
      if (reference.isValid(program)) {
        byShape
            .computeIfAbsent(stage, unused -> new LinkedHashMap<>())
            .putIfAbsent(
                IntStream.range(0, tokens.size()).mapToObj(tokens::kind).toList(), program);
      }
    }
  }

  static List<String> words(Tokens tokens) {
    return IntStream.range(0, tokens.size() - 1).mapToObj(tokens::spelling).toList();
  }

  private static boolean declares(Node node) {
    return node instanceof Declaration
        || node.children().stream().anyMatch(SmallPrograms::declares);
  }

  /** Returns a node's text, with one token for each expression that declares nothing. */
  private static String plain(Node node, String program) {
    if (node instanceof Expression && !declares(node)) {
      String text = textOf(node, program);
      return text.matches("\\w+") ? text : " b ";
    }
    StringBuilder text = new StringBuilder();
    int copied = node.span().start();
    for (Node child : node.children()) {
      text.append(program, copied, child.span().start()).append(plain(child, program));
      copied = child.span().end();
    }
    return text.append(program, copied, node.span().end()).toString();
  }

  private static String textOf(Node node, String program) {
    return program.substring(node.span().start(), node.span().end());
  }
}
