package org.minitri.lab.internal.suite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Source;

/** Reads the programs of {@code --tests DIR}. */
public final class TeachersTests {
  private static final int LONGEST_TEXT = 100_000;

  private TeachersTests() {}

  /** Returns a folder's programs in one language, each named by its path from there. */
  public static List<Source> read(Path folder, LabLanguage language)
      throws IOException, LabException {
    if (!Files.isDirectory(folder)) {
      throw new LabException("cannot read tests from " + folder + ": there is no such folder");
    }
    List<Source> tests = new ArrayList<>();
    for (Map.Entry<String, Path> file : FileTrees.list(folder).entrySet()) {
      if (file.getKey()
          .toLowerCase(Locale.ROOT)
          .endsWith(language.extension().toLowerCase(Locale.ROOT))) {
        try (InputStream in = Files.newInputStream(file.getValue())) {
          tests.add(check(Source.read(file.getKey(), in), language));
        }
      }
    }
    if (tests.isEmpty()) {
      throw new LabException("there is no " + language.extension() + " file in " + folder);
    }
    return tests;
  }

  /** Tells whether a program is small and shallow enough to ask of a student's parser. */
  static boolean isWithinLimits(Source program, LabLanguage language) {
    return program.text().length() <= LONGEST_TEXT && language.hasSmallTree(program.text());
  }

  private static Source check(Source test, LabLanguage language) throws LabException {
    if (test.decodingError().isPresent()) {
      throw new LabException(test.name() + " cannot be a test: it is a binary file");
    }
    if (!isWithinLimits(test, language)) {
      throw new LabException(
          test.name()
              + " cannot be a test: the limits are 100,000 characters and a tree dump of 1 MB");
    }
    return test;
  }
}
