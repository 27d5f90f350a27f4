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
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.minitri.scanner.Language;

/**
 * Reads questions from standard input, and writes a student's parser's answers to standard output.
 */
public final class Worker {
  private static final long STACK_BYTES = 2 << 20;

  private final URL classes;
  private final EntryPoint entry;
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
  private ClassLoader loader;

  private Worker(URL classes, EntryPoint entry) {
    this.classes = classes;
    this.entry = entry;
    this.loader = newLoader(classes);
  }

  /**
   * Takes the folder of the student's classes, and then either a built-in language, or a main class
   * and the file for its programs. Its first answer only says that it is ready.
   */
  public static void main(String[] args) throws IOException {
    EntryPoint entry =
        args.length == 2
            ? new StudentParserEntry(Language.valueOf(args[1]))
            : new MainMethodEntry(args[1], Path.of(args[2]));
    Worker worker = new Worker(Path.of(args[0]).toUri().toURL(), entry);
    DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    System.setIn(InputStream.nullInputStream());
    Executor tests =
        Executors.newSingleThreadExecutor(test -> new Thread(null, test, "test", STACK_BYTES));
    worker.send(Answer.fault(""));
    // This thread goes on reading, and so ends the JVM with the grader, whatever a test is doing.
    try {
      while (true) {
        boolean fresh = in.readBoolean();
        Question question = Question.readFrom(in);
        tests.execute(() -> worker.send(worker.answer(question, fresh)));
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

  /** A fresh answer comes from classes that are loaded anew, and so have kept no state. */
  private Answer answer(Question question, boolean fresh) {
    TestLimits.startTest(question.text().length());
    Answer answer;
    try {
      answer = entry.ask(fresh ? newLoader(classes) : loader, question);
    } catch (Throwable e) {
      Throwable thrown = e instanceof InvocationTargetException ? requireNonNull(e.getCause()) : e;
      if (thrown instanceof OutOfMemoryError || isInInitializer(thrown)) {
        loader = newLoader(classes); // The old classes may hold the memory, or be half set up.
      }
      answer = Answer.fault(ThrowableText.describe(thrown));
    }
    String breach = TestLimits.breach();
    return (breach.isEmpty() ? answer : Answer.fault(breach)).withStandIns(TestLimits.standIns());
  }

  private static boolean isInInitializer(Throwable thrown) {
    return thrown instanceof LinkageError
        || Stream.of(thrown.getStackTrace())
            .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
  }

  private static ClassLoader newLoader(URL classes) {
    return new URLClassLoader(
        ThrowableText.LOADER, new URL[] {classes}, Worker.class.getClassLoader());
  }
}
