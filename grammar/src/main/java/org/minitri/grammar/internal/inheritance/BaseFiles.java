package org.minitri.grammar.internal.inheritance;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** Finds the file that an {@code %extends} line names. */
public final class BaseFiles {
  static final Map<String, Language> BUILT_IN =
      Map.of("triangle", Language.TRIANGLE, "mini", Language.MINI_TRIANGLE);

  private BaseFiles() {}

  /** Returns the language file of a built-in language, which the jar holds. */
  public static Source of(Language language) {
    String name = language == Language.TRIANGLE ? "triangle.ebnf" : "mini-triangle.ebnf";
    // Asking the class instead would first open and search the JDK's own modules.
    try (InputStream in =
        BaseFiles.class.getModule().getResourceAsStream("org/minitri/grammar/" + name)) {
      return Source.read(name, requireNonNull(in, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a path that is relative to the file that names it. */
  static Source beside(Source user, String path) throws IOException {
    try {
      Path file = Path.of(user.name()).resolveSibling(path);
      if (!Files.isRegularFile(file)) {
        throw new IOException("there is no file " + file);
      }
      return Source.read(file);
    } catch (InvalidPathException e) {
      throw new IOException("that is no name of a file", e);
    }
  }

  static boolean isSame(Source one, Source other) {
    try {
      return Files.isSameFile(Path.of(one.name()), Path.of(other.name()));
    } catch (IOException | InvalidPathException notOnDisk) {
      return false;
    }
  }
}
