package org.minitri.repair.internal.triangle;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.repair.internal.language.Advice;
import org.minitri.repair.internal.language.Advice.Purpose;

/**
 * The advice that Triangle supplies. Every piece says where it is true, so a dialect keeps all that
 * it has not changed, and another language is told nothing false.
 */
public final class TriangleAdvice {
  private static final String SEQUENCE = "commands and declarations are separated by ';'";
  private static final String BINDING = "a name is bound to its meaning with '~'";

  public static final Advice ADVICE =
      new Advice(
          Stream.of(ForeignTokens.ALL, ForeignDeclarations.ALL, ForeignCommands.ALL)
              .flatMap(List::stream)
              .toList(),
          List.of(
              new Purpose("for", ":=", "", "the variable of a 'for' is followed by ':='"),
              new Purpose("", ":=", "an expression", "an assignment is written with ':='"),
              new Purpose("", "~", "a command", BINDING),
              new Purpose("", "~", "an expression", BINDING),
              new Purpose("", "~", "a type", BINDING),
              new Purpose("", ":", "a type", "a type comes after ':'"),
              new Purpose("", ";", "a command", SEQUENCE),
              new Purpose("", ";", "a declaration", SEQUENCE),
              new Purpose("", ",", "", "these items are separated by ','"),
              new Purpose("", "Operator", "", "a comparison is written with '='"),
              new Purpose("if", "then", "", "the condition of an 'if' is followed by 'then'"),
              new Purpose("while", "do", "", "the condition of a 'while' is followed by 'do'"),
              new Purpose("let", "in", "", "the declarations of a 'let' are followed by 'in'"),
              new Purpose("if", "else", "", "every 'if' must have an 'else'")),
          Set.of(
              "get", "getint", "geteol", "put", "putint", "puteol", "print", "println", "write",
              "writeln"),
          Set.of("Integer", "Char", "Boolean"));

  private TriangleAdvice() {}
}
