package org.minitri.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.Subcommand;
import org.minitri.cli.startup.ClassDataArchive;
import org.minitri.cli.startup.QuickReader;

/** Starts the command, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ClassDataArchive.discardIfForeign();
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("minitri.terminal"));
    System.exit(run(args, console));
  }

  /** Runs a command line, and returns its exit status. */
  public static int run(String[] args, Console console) {
    try {
      try {
        Subcommand quick = QuickReader.read(args);
        return quick != null ? quick.run(console) : RootCommand.run(args, console);
      } finally {
        console.out().flush();
      }
    } catch (Failure e) {
      console.complain(String.valueOf(e.getMessage()));
      return ExitStatus.CANNOT_RUN;
    } catch (InvalidPathException e) {
      console.complain(String.valueOf(Failure.badFileName(e).getMessage()));
      return ExitStatus.CANNOT_RUN;
    } catch (IOException e) {
      return outputFailed(e, console);
    } catch (UncheckedIOException e) {
      return outputFailed(requireNonNull(e.getCause()), console);
    } catch (OutOfMemoryError e) {
      console.complain(Failure.OUT_OF_MEMORY);
      return ExitStatus.CANNOT_RUN;
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      console.complain(
          "this is a bug in minitri, please report it: "
              + e
              + (trace.length > 0 ? " in " + trace[0] : ""));
      return ExitStatus.BUG;
    }
  }

  private static int outputFailed(IOException cause, Console console) {
    if (ClosedPipe.caused(cause)) {
      return console.statusSoFar(); // The reader, such as head, has all that it wants.
    }
    console.complain("cannot write the output: " + Failure.reason(cause));
    return ExitStatus.CANNOT_RUN;
  }
}
