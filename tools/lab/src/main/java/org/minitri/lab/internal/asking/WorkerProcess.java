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
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;
import org.minitri.lab.internal.worker.Worker;

/**
 * The JVM in which a student's parser runs. If a test ends or blocks it, the next gets a new one.
 */
public final class WorkerProcess implements AutoCloseable {
  private static final Duration START = Duration.ofMinutes(1);

  /** With the grader's own JVM, this fits a machine of 384 MB. */
  private static final List<String> OPTIONS =
      List.of(
          "-Xmx64m",
          "-XX:MaxMetaspaceSize=48m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable");

  private final ProcessBuilder builder;
  private final Duration timeout;
  private @Nullable Process process;

  /**
   * Prepares to run the classes in a folder, which is also the JVM's working folder.
   *
   * @param runtime all that is on the class path besides
   */
  public WorkerProcess(Path runtime, Path classes, Duration timeout) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.addAll(List.of("-cp", runtime.toString(), Worker.class.getName(), classes.toString()));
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

  /** Returns the parser's answer. It throws only if no JVM can be started. */
  public Answer ask(Question question) throws IOException {
    Process worker = process == null ? start() : process;
    try {
      return within(
          timeout,
          () -> {
            question.writeTo(new DataOutputStream(worker.getOutputStream()));
            worker.getOutputStream().flush();
            return read(worker);
          });
    } catch (TimeoutException e) {
      close();
      return Answer.fault("it gave no answer in " + timeout.toSeconds() + " s");
    } catch (ExecutionException e) {
      close();
      return Answer.fault(
          e.getCause() instanceof StreamCorruptedException
              ? "it wrote to standard output other than through System.out"
              : "it ended the JVM");
    }
  }

  private Process start() throws IOException {
    Process worker = builder.start();
    process = worker;
    try {
      within(START, () -> read(worker));
    } catch (TimeoutException | ExecutionException e) {
      close();
      throw new IOException(
          "the JVM for the student's code does not start: " + builder.command(), e);
    }
    return worker;
  }

  private static Answer read(Process worker) throws IOException {
    return Answer.readFrom(new DataInputStream(worker.getInputStream()));
  }

  private static Answer within(Duration limit, Callable<Answer> exchange)
      throws TimeoutException, ExecutionException, InterruptedIOException {
    FutureTask<Answer> task = new FutureTask<>(exchange);
    Thread thread = new Thread(task, "minitri-lab-exchange");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      process = null;
    }
  }
}
