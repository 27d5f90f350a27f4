package org.minitri.cli.programs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/**
 * Does a command's work on many files, on every core. It prints in the order of the files, and
 * holds only a few results at a time. One bad file does not stop the others.
 */
public abstract class ProgramBatch {
  private static final int FILES_A_TASK = 16;

  /**
   * What the work on one file prints, and its exit status.
   *
   * @param hint a line for standard error that a run prints only once, or the empty string
   */
  public record Outcome(int status, String out, String err, String hint) {
    public Outcome(int status, String out, String err) {
      this(status, out, err, "");
    }

    /** Returns the outcome of a program's diagnostics. */
    static Outcome of(
        Source program,
        List<Diagnostic> diagnostics,
        LanguageOption language,
        DiagnosticOptions shown,
        Console console) {
      return new Outcome(
          ExitStatus.of(diagnostics),
          "",
          shown.render(console, program, diagnostics),
          language.loaded() == null && shown.areText() ? LanguageFileHint.of(diagnostics) : "");
    }
  }

  private boolean hasHinted;

  /** Reads one file. A command may refuse it here, before a pipe is waited for. */
  protected Source read(ProgramFile file, Console console) {
    return file.read(console);
  }

  /** Does the work on one file. It may print by itself only if it is run on one thread. */
  protected abstract Outcome process(ProgramFile file, Source source, Console console)
      throws IOException;

  protected final int runOn(
      ProgramFiles files, LanguageOption language, Console console, int threads)
      throws IOException {
    Iterator<ProgramFile> rest = files.search(language.extensions());
    if (threads > 1 && !files.isOneFile()) {
      return runInParallel(rest, console, threads);
    }
    int status = ExitStatus.OK;
    while (rest.hasNext()) {
      status = Math.max(status, print(List.of(attempt(rest.next(), console)), console));
    }
    return status;
  }

  protected static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  private int runInParallel(Iterator<ProgramFile> rest, Console console, int threads)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<CompletableFuture<List<Outcome>>> running = new ArrayDeque<>();
    int status = ExitStatus.OK;
    try {
      for (int started = 0; rest.hasNext() || !running.isEmpty(); ) {
        while (rest.hasNext() && running.size() < 4 * threads) {
          // The first tasks are small, so that a few large files are spread over the cores too.
          List<ProgramFile> some =
              take(rest, Math.min(FILES_A_TASK, 1 + started++ / (4 * threads)));
          running.add(
              CompletableFuture.supplyAsync(
                  () -> some.stream().map(file -> attempt(file, console)).toList(), pool));
        }
        status = Math.max(status, print(running.remove().join(), console));
      }
    } finally {
      pool.shutdownNow();
    }
    return status;
  }

  private static List<ProgramFile> take(Iterator<ProgramFile> rest, int most) {
    List<ProgramFile> some = new ArrayList<>();
    while (some.size() < most && rest.hasNext()) {
      some.add(rest.next());
    }
    return some;
  }

  private Outcome attempt(ProgramFile file, Console console) {
    try {
      return process(file, read(file, console), console);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Failure e) {
      return failed(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failed(file.path() + ": " + Failure.OUT_OF_MEMORY);
    }
  }

  private static Outcome failed(String message) {
    return new Outcome(ExitStatus.CANNOT_RUN, "", Console.complaint(message));
  }

  private int print(List<Outcome> outcomes, Console console) throws IOException {
    int status = ExitStatus.OK;
    for (Outcome outcome : outcomes) {
      console.noteStatus(outcome.status());
      console.print(outcome.out());
      console.out().flush();
      console.err().print(outcome.err());
      if (!hasHinted && !outcome.hint().isEmpty()) {
        console.err().print(outcome.hint());
        hasHinted = true;
      }
      status = Math.max(status, outcome.status());
    }
    return status;
  }
}
