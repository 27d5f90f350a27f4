package org.minitri.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command inside this JVM. */
record Run(int status, String out, String err) {
  /** The top of the checkout. */
  static final Path ROOT = Path.of(System.getProperty("minitri.root"));

  static Run minitri(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int status = Main.run(Stream.of(args).map(Object::toString).toArray(String[]::new), console);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
