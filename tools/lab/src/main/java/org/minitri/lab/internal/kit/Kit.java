package org.minitri.lab.internal.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.minitri.lab.internal.Lab;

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

  public static String text(String name) {
    return new String(requireNonNull(Contents.FILES.get(TEXTS + name), name), UTF_8);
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
