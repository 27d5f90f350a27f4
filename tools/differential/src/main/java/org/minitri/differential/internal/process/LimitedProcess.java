package org.minitri.differential.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Runs a program with limits on its time and its output, and ends it with its children. */
public final class LimitedProcess {
  private static final long POLL_MILLIS = 20;

  /** Why the program is no longer running. */
  public enum Ending {
    EXITED,
    TIMED_OUT,
    FLOODED
  }

  /** What the program did. The status counts only if it {@linkplain Ending#EXITED exited}. */
  public record Result(Ending ending, int status, String out, String err) {}

  private final Process process;
  private final Set<ProcessHandle> children = ConcurrentHashMap.newKeySet();

  private LimitedProcess(Process process) {
    this.process = process;
  }

  /**
   * Runs a program with empty input. Its output goes to files, because a pipe would stay open for
   * as long as a child of it lives.
   *
   * @throws IOException if the program cannot be started
   */
  public static Result run(ProcessBuilder builder, Duration timeout, long maxOutput)
      throws IOException {
    Path out = Files.createTempFile("minitri-", ".out");
    Path err = Files.createTempFile("minitri-", ".err");
    try {
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      Ending ending = new LimitedProcess(process).watch(timeout, maxOutput, out, err);
      int status = ending == Ending.EXITED ? process.exitValue() : -1;
      return new Result(ending, status, head(out, maxOutput), head(err, maxOutput));
    } finally {
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    }
  }

  private Ending watch(Duration timeout, long maxOutput, Path out, Path err) throws IOException {
    long start = System.nanoTime();
    Thread onInterrupt = new Thread(this::end);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      process.getOutputStream().close();
      while (true) {
        boolean exited = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (Files.size(out) + Files.size(err) > maxOutput) {
          return Ending.FLOODED;
        }
        if (exited) {
          return Ending.EXITED;
        }
        if (System.nanoTime() - start > timeout.toNanos()) {
          return Ending.TIMED_OUT;
        }
        noteChildren();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      end();
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }

  /** Children are noted while their parent lives, because afterwards nothing leads to them. */
  private void noteChildren() {
    if (process.isAlive()) {
      process.descendants().forEach(children::add);
    }
  }

  private void end() {
    noteChildren();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private static String head(Path file, long limit) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes((int) Math.min(limit, Integer.MAX_VALUE - 8)), UTF_8);
    }
  }
}
