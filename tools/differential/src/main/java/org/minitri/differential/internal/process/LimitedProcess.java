package org.minitri.differential.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minitri.source.Source;

/**
 * Runs a program with empty input, and with limits on its time and its output. Neither its children
 * nor a temporary file outlast the run, even one that Ctrl-C ends.
 */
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

  private final Duration timeout;
  private final long maxOutput;
  private @Nullable Path folder;
  private @Nullable ProcessTree process;
  private boolean cleanedUp;

  private LimitedProcess(Duration timeout, long maxOutput) {
    this.timeout = timeout;
    this.maxOutput = maxOutput;
  }

  /**
   * Runs a program.
   *
   * @throws IOException if it cannot be started
   */
  public static Result run(ProcessBuilder builder, Duration timeout, long maxOutput)
      throws IOException {
    return new LimitedProcess(timeout, maxOutput).runAndCleanUp(builder, null);
  }

  /**
   * Runs a program with one more argument: a temporary file that holds a text in UTF-8. In what the
   * program prints, that file's path is shortened to its name, so that every run gives the same.
   */
  public static Result runOnCopy(
      ProcessBuilder builder, String fileName, String text, Duration timeout, long maxOutput)
      throws IOException {
    return new LimitedProcess(timeout, maxOutput).runAndCleanUp(builder, Source.of(fileName, text));
  }

  private Result runAndCleanUp(ProcessBuilder builder, @Nullable Source input) throws IOException {
    Thread onCtrlC = new Thread(this::cleanUp);
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(onCtrlC));
    try {
      return watch(start(builder, input));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      cleanUp();
      unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(onCtrlC));
    }
  }

  /**
   * Java refuses a change to its hooks once it is exiting. This thread then waits for the end,
   * rather than start another program or blame one that Ctrl-C has ended.
   */
  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException exiting) {
      while (true) {
        LockSupport.park();
      }
    }
  }

  /** The output goes to files, because a pipe would stay open for as long as a child lives. */
  private record Started(ProcessTree process, Path folder, File out, File err) {}

  private synchronized Started start(ProcessBuilder builder, @Nullable Source input)
      throws IOException {
    if (cleanedUp) {
      throw new InterruptedIOException("interrupted");
    }
    folder = Files.createTempDirectory("minitri-");
    List<String> command = new ArrayList<>(builder.command());
    if (input != null) {
      Path copy = Files.write(folder.resolve(input.name()), input.text().getBytes(UTF_8));
      command.add(copy.toString());
    }
    File out = folder.resolve("standard-output").toFile();
    File err = folder.resolve("standard-error").toFile();
    process = ProcessTree.start(builder.redirectOutput(out).redirectError(err), command);
    return new Started(process, folder, out, err);
  }

  private Result watch(Started run) throws IOException, InterruptedException {
    Ending ending = awaitEnding(run);
    int status = ending == Ending.EXITED ? run.process().exitStatus() : -1;
    String err = head(run.err(), run.folder());
    ProcessTree.checkStarted(status, err);
    return new Result(ending, status, head(run.out(), run.folder()), err);
  }

  private Ending awaitEnding(Started run) throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      boolean exited = run.process().waitFor(POLL_MILLIS);
      if (run.out().length() + run.err().length() > maxOutput) {
        return Ending.FLOODED;
      } else if (exited) {
        return Ending.EXITED;
      } else if (System.nanoTime() - start > timeout.toNanos()) {
        return Ending.TIMED_OUT;
      }
    }
  }

  private String head(File file, Path folder) throws IOException {
    if (!file.exists()) {
      return ""; // The builder may merge the two streams.
    }
    try (InputStream in = Files.newInputStream(file.toPath())) {
      byte[] bytes = in.readNBytes((int) Math.min(maxOutput, Integer.MAX_VALUE - 8));
      return new String(bytes, UTF_8).replace(folder + File.separator, "");
    }
  }

  private synchronized void cleanUp() {
    if (cleanedUp) {
      return;
    }
    cleanedUp = true;
    if (process != null) {
      process.end();
    }
    if (folder != null) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      } catch (IOException | UncheckedIOException e) {
        // The program has removed or locked the folder, which does not change its result.
      }
    }
  }
}
