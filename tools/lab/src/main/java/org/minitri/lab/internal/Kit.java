package org.minitri.lab.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** The files that the build gathers for the labs, so that they need no checkout. */
public final class Kit {
  /** The sources of our libraries, which travel in every project. */
  public static final String LIBRARY = "library/";

  /** The class path of a student's code while it is graded. */
  public static final String RUNTIME = "runtime/";

  public static final String CORPUS = "corpus/";

  /** Parts of the handout. */
  public static final String TEXTS = "texts/";

  /** Is loaded on first use, because the build uses the names above before there is a kit. */
  private static final class Contents {
    static final Map<String, byte[]> FILES = load();
  }

  private Kit() {}

  /** Returns the folder of the sources that are derived from our parser. */
  public static String derived(Lab lab, boolean solution) {
    return lab.id() + (solution ? "-solution/" : "-starter/");
  }

  /** Returns the files below a folder, sorted by their paths from there. */
  public static Map<String, byte[]> folder(String folder) {
    Map<String, byte[]> files = new TreeMap<>();
    Contents.FILES.forEach(
        (path, bytes) -> {
          if (path.startsWith(folder)) {
            files.put(path.substring(folder.length()), bytes);
          }
        });
    return files;
  }

  static String text(String name) {
    return new String(requireNonNull(Contents.FILES.get(TEXTS + name), name), UTF_8);
  }

  /** Returns the corpus's programs in one language, valid and erroneous. */
  static List<Source> corpus(Language language) {
    return folder(CORPUS).entrySet().stream()
        .filter(file -> file.getKey().endsWith(language.extension()))
        .map(file -> Source.decode(file.getKey(), file.getValue()))
        .filter(program -> Reference.isWithinLimits(program, language))
        .toList();
  }

  private static Map<String, byte[]> load() {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            requireNonNull(
                Kit.class.getResourceAsStream("kit.zip"), "Maven has not built the kit"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
