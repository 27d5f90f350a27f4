package org.minitri.lab.internal.asking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.StreamCorruptedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;
import org.minitri.lab.internal.worker.Worker;
import org.minitri.scanner.Language;

/**
 * The JVM in which a student's parser runs. If a test ends or blocks it, the next gets a new one.
 */
public final class WorkerProcess implements SubmittedParser {
  private static final Duration START = Duration.ofMinutes(1);

  /** With the grader's own JVM, this fits a machine of 384 MB. */
  private static final List<String> OPTIONS =
      List.of(
          "-Xmx64m",
          "-XX:MaxMetaspaceSize=48m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          "-Dfile.encoding=UTF-8",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable");

  private final ProcessBuilder builder;
  private final Duration timeout;
  private final ExecutorService exchanges = Executors.newCachedThreadPool(WorkerProcess::daemon);
  private boolean mayKeepState;
  private boolean fresh;
  private @Nullable Process process;

  /**
   * Prepares to run the classes in a folder, which is also the JVM's working folder.
   *
   * @param runtime all that is on the class path besides
   */
  private WorkerProcess(Path runtime, Path classes, List<String> entry, Duration timeout) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.addAll(List.of("-cp", runtime.toString(), Worker.class.getName(), classes.toString()));
    command.addAll(entry);
    this.builder =
        new ProcessBuilder(command)
            .directory(classes.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    this.timeout = timeout;
  }

  /** Asks the project of a built-in lab. */
  public static WorkerProcess ofStudentParser(
      Path runtime, Path classes, Language language, Duration timeout) {
    return new WorkerProcess(runtime, classes, List.of(language.name()), timeout);
  }

  /** Asks a main class, about programs that are put in a file. */
  public static WorkerProcess ofMainClass(
      Path runtime, Path classes, String mainClass, Path file, Duration timeout) {
    WorkerProcess worker =
        new WorkerProcess(runtime, classes, List.of(mainClass, file.toString()), timeout);
    worker.mayKeepState = true;
    return worker;
  }

  /** A command may keep state in static fields, since it is meant to read one file and end. */
  @Override
  public Answer confirm(Question question, Answer answer) throws IOException {
    if (!mayKeepState || fresh || process == null) {
      return answer;
    }
    fresh = true;
    Answer again = ask(question);
    fresh = !again.equals(answer);
    return again;
  }

  @Override
  public int shrinkingTries() {
    return 1000;
  }

  @Override
  public Answer ask(Question question) throws IOException {
    Process worker = process == null ? start() : process;
    try {
      return within(
          timeout,
          () -> {
            DataOutputStream out = new DataOutputStream(worker.getOutputStream());
            out.writeBoolean(fresh);
            question.writeTo(out);
            out.flush();
            return read(worker);
          });
    } catch (TimeoutException e) {
      endProcess();
      return Answer.timedOut(timeout);
    } catch (ExecutionException e) {
      endProcess();
      return Answer.fault(
          e.getCause() instanceof StreamCorruptedException
              ? "it wrote to standard output other than through System.out"
              : "it ended the JVM");
    }
  }

  /** A child of the student's may hold the pipe open, which must not keep minitri from ending. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "minitri-lab-exchange");
    thread.setDaemon(true);
    return thread;
  }

  private Process start() throws IOException {
    Process worker = builder.start();
    process = worker;
    try {
      within(START, () -> read(worker));
    } catch (TimeoutException | ExecutionException e) {
      endProcess();
      throw new IOException(
          "the JVM for the student's code does not start: " + builder.command(), e);
    }
    return worker;
  }

  private static Answer read(Process worker) throws IOException {
    return Answer.readFrom(new DataInputStream(worker.getInputStream()));
  }

  private Answer within(Duration limit, Callable<Answer> exchange)
      throws TimeoutException, ExecutionException, InterruptedIOException {
    try {
      return exchanges.submit(exchange).get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() {
    endProcess();
    exchanges.shutdownNow();
  }

  private void endProcess() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      process = null;
    }
  }
}
