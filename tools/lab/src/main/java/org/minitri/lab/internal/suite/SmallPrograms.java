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
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;

/**
 * Cuts valid programs into small ones for the first three stages. Each needs no rule of a later
 * stage, and in the second and third the expressions are single tokens, so that one fault does not
 * cost every stage.
 */
final class SmallPrograms {
  private static final int MOST_TOKENS = 40;

  /** What a small program is made to test. */
  enum Topic {
    EXPRESSIONS,
    COMMANDS,
    DECLARATIONS
  }

  private final BuiltInLabLanguage language;
  private final Map<Topic, Map<List<TokenKind>, String>> byShape = new EnumMap<>(Topic.class);

  SmallPrograms(BuiltInLabLanguage language, List<String> programs) {
    this.language = language;
    programs.forEach(this::cut);
  }

  /** Returns a topic's programs, no two of which have the same kinds of token. */
  List<String> of(Topic topic) {
    return List.copyOf(byShape.getOrDefault(topic, Map.of()).values());
  }

  private void cut(String program) {
    Walker.walk(
        language.parse(program).program(),
        (node, depth) -> {
          boolean declares = declares(node);
          if (node instanceof Expression && !declares) {
            add(Topic.EXPRESSIONS, ReferenceParser.ASSIGN + textOf(node, program));
          } else if (node instanceof LetExpression) {
            add(Topic.DECLARATIONS, ReferenceParser.ASSIGN + plain(node, program));
          } else if (node instanceof Declaration) {
            add(Topic.DECLARATIONS, "let " + plain(node, program) + " in x := 1");
          } else if (node instanceof Command) {
            String text = plain(node, program);
            add(
                declares ? Topic.DECLARATIONS : Topic.COMMANDS,
                node instanceof SequentialCommand && depth > 1 ? "begin " + text + " end" : text);
          }
        });
  }

  private void add(Topic topic, String text) {
    Tokens tokens = language.tokens(text);
    if (tokens.size() <= MOST_TOKENS) {
      String program = String.join(" ", words(tokens));
      if (!language.parse(program).hasErrors()) {
        byShape
            .computeIfAbsent(topic, unused -> new LinkedHashMap<>())
            .putIfAbsent(
                IntStream.range(0, tokens.size()).mapToObj(tokens::kind).toList(), program);
      }
    }
  }

  private static List<String> words(Tokens tokens) {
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
