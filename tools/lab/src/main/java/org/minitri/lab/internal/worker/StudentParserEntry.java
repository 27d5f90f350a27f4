package org.minitri.lab.internal.worker;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import org.minitri.ast.Node;
import org.minitri.parser.ParseResult;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** Calls {@code lab.StudentParser}, which a project of a built-in lab has. */
record StudentParserEntry(Language language) implements EntryPoint {
  private static final String ENTRY = "lab.StudentParser";

  @Override
  public Answer ask(ClassLoader classes, Question question) throws ReflectiveOperationException {
    Tokens tokens =
        Scanner.scan(Source.of("test" + language.extension(), question.text()), language);
    Object result;
    try {
      Object parser = classes.loadClass(ENTRY).getConstructor().newInstance();
      result =
          parser
              .getClass()
              .getMethod(question.isExpression() ? "parseExpression" : "parse", Tokens.class)
              .invoke(parser, tokens);
    } catch (ClassNotFoundException | NoSuchMethodException | IllegalAccessException e) {
      return Answer.fault(ENTRY + " is missing, or lacks a public member that the starter gave it");
    } catch (InvocationTargetException e) {
      return Answer.of("", List.of(rejection(requireNonNull(e.getCause())).orElseThrow(() -> e)));
    }
    try {
      return result instanceof ParseResult parsed
          ? of(parsed)
          : Answer.of((Node) result, List.of());
    } catch (NullPointerException e) {
      return Answer.fault("the tree is null, or has a null in it");
    }
  }

  /** {@code parseExpression} rejects a text by throwing the starter's {@code SyntaxError}. */
  private static Optional<Diagnostic> rejection(Throwable thrown) throws IllegalAccessException {
    for (Field field : thrown.getClass().getDeclaredFields()) {
      if (field.trySetAccessible() && field.get(thrown) instanceof Diagnostic error) {
        return Optional.of(error);
      }
    }
    return Optional.empty();
  }

  /** The recovery lab's starter turns its {@code Todo} into an error with this code. */
  private static Answer of(ParseResult result) {
    return result.errors().stream()
        .filter(error -> error.code().equals("to-do"))
        .map(todo -> Answer.fault(todo.message()))
        .findFirst()
        .orElseGet(() -> Answer.of(result.program(), result.errors()));
  }
}
