package org.minitri.lab.internal.worker;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.minitri.ast.Node;
import org.minitri.parser.ParseResult;
import org.minitri.scanner.Tokens;

/**
 * Reads questions from standard input, and writes a student's parser's answers to standard output.
 */
public final class Worker {
  private static final String ENTRY = "lab.StudentParser";
  private static final long STACK_BYTES = 2 << 20;

  private final URL classes;
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
  private ClassLoader loader;

  private Worker(URL classes) {
    this.classes = classes;
    this.loader = newLoader(classes);
  }

  /** Takes the folder of the student's classes. Its first answer only says that it is ready. */
  public static void main(String[] args) throws IOException {
    Worker worker = new Worker(Path.of(args[0]).toUri().toURL());
    DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    System.setIn(InputStream.nullInputStream());
    Executor tests =
        Executors.newSingleThreadExecutor(test -> new Thread(null, test, "test", STACK_BYTES));
    worker.send(Answer.fault(""));
    // This thread goes on reading, and so ends the JVM with the grader, whatever a test is doing.
    try {
      while (true) {
        Question question = Question.readFrom(in);
        tests.execute(() -> worker.send(worker.answer(question)));
      }
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void send(Answer answer) {
    try {
      answer.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Answer answer(Question question) {
    TestLimits.startTest(question.text().length());
    System.setOut(TestLimits.output());
    System.setErr(TestLimits.output());
    Answer answer;
    try {
      answer = parse(question);
    } catch (Throwable e) {
      Throwable thrown = e instanceof InvocationTargetException ? requireNonNull(e.getCause()) : e;
      if (thrown instanceof OutOfMemoryError || isInInitializer(thrown)) {
        loader = newLoader(classes); // The old classes may hold the memory, or be half set up.
      }
      answer = Answer.fault(ThrowableText.describe(thrown));
    }
    return TestLimits.breach().isEmpty() ? answer : Answer.fault(TestLimits.breach());
  }

  private static boolean isInInitializer(Throwable thrown) {
    return thrown instanceof LinkageError
        || Stream.of(thrown.getStackTrace())
            .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
  }

  private Answer parse(Question question) throws ReflectiveOperationException {
    Tokens tokens = question.scan();
    Object result;
    try {
      Object parser = loader.loadClass(ENTRY).getConstructor().newInstance();
      result =
          parser
              .getClass()
              .getMethod(question.isExpression() ? "parseExpression" : "parse", Tokens.class)
              .invoke(parser, tokens);
    } catch (ClassNotFoundException | NoSuchMethodException | IllegalAccessException e) {
      return Answer.fault(ENTRY + " is missing, or lacks a public member that the starter gave it");
    }
    try {
      return result instanceof ParseResult parsed
          ? of(parsed)
          : Answer.of((Node) result, List.of());
    } catch (NullPointerException e) {
      return Answer.fault("the tree is null, or has a null in it");
    }
  }

  /** The recovery lab's starter turns its {@code Todo} into an error with this code. */
  private static Answer of(ParseResult result) {
    return result.errors().stream()
        .filter(error -> error.code().equals("to-do"))
        .map(todo -> Answer.fault(todo.message()))
        .findFirst()
        .orElseGet(() -> Answer.of(result.program(), result.errors()));
  }

  private static ClassLoader newLoader(URL classes) {
    return new URLClassLoader(
        ThrowableText.LOADER, new URL[] {classes}, Worker.class.getClassLoader());
  }
}
