package org.minitri.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.minitri.cli.shared.Console;

/** One run of the command inside this JVM. */
public record Run(int status, String out, String err) {
  /** The top of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("minitri.root"));

  public static Run minitri(Object... args) {
    return withInput("", args);
  }

  public static Run withInput(String input, Object... args) {
    return run(input, false, args);
  }

  /** Runs as if a person were watching standard error. */
  public static Run onTerminal(Object... args) {
    return run("", true, args);
  }

  private static Run run(String input, boolean terminal, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, terminal);
    int status = Main.run(Stream.of(args).map(Object::toString).toArray(String[]::new), console);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
