package org.minitri.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;

/** The standard streams, in UTF-8 whatever the locale. Tests supply their own. */
public final class Console {
  private final InputStream in;
  private final OutputStream out;
  private final OutputStream errAsOutput;
  private final PrintStream err;
  private final boolean terminal;
  private int statusSoFar = ExitStatus.OK;

  /** Makes a console; {@code terminal} says whether a person is watching standard error. */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 14);
    this.errAsOutput = new BufferedOutputStream(err);
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
  }

  /** Reads a file, or standard input for {@code -}. */
  public Source read(Path file) {
    try {
      return isStandardStream(file) ? Source.read("<stdin>", in) : Source.read(file);
    } catch (IOException e) {
      throw Failure.cannotRead(file, e);
    }
  }

  public static boolean isStandardStream(Path file) {
    return file.toString().equals("-");
  }

  /** Returns standard output, which unlike {@code System.out} throws when a write fails. */
  public OutputStream out() {
    return out;
  }

  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  public void println(String line) throws IOException {
    print(line + "\n");
  }

  /**
   * Writes to a file as {@link OutputFile} does, or to standard output if there is none. Opening
   * {@code /dev/stdout} anew would lose the place that the shell has reached in it.
   */
  public void write(@Nullable Path file, OutputFile.Content content) throws IOException {
    if (file == null || isStandardStream(file) || Links.leadsToDescriptor(file, 1)) {
      content.writeTo(out);
    } else if (Links.leadsToDescriptor(file, 2)) {
      content.writeTo(errAsOutput);
      errAsOutput.flush();
    } else {
      OutputFile.write(file, content);
    }
  }

  public PrintStream err() {
    return err;
  }

  /** Prints a line about the run itself, rather than about a place in a file. */
  public void complain(String message) {
    err.print(complaint(message));
  }

  /** Prints remarks about a result to standard error, after the result itself. */
  public void remark(List<String> notes) throws IOException {
    out.flush();
    for (String note : notes) {
      note.lines().forEach(line -> err.print(Characters.escape(line) + "\n"));
    }
  }

  public static String complaint(String message) {
    return "minitri: " + Characters.escape(message) + "\n";
  }

  /** Notes the status of a finished part of the work, in case a closed pipe ends the rest. */
  public void noteStatus(int status) {
    statusSoFar = Math.max(statusSoFar, status);
  }

  public int statusSoFar() {
    return statusSoFar;
  }

  public boolean isTerminal() {
    return terminal;
  }
}
