package org.minitri.lab.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes, lists and removes trees of files. */
public final class Folders {
  private Folders() {}

  /** Writes files at their paths below a folder. It replaces none. */
  public static void write(Path folder, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      Path parent = file.getParent();
      if (parent != null && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.write(file, entry.getValue(), StandardOpenOption.CREATE_NEW);
    }
  }

  /** Returns the files below a folder, by their paths from there, which have {@code /} anywhere. */
  public static Map<String, Path> list(Path folder) throws IOException {
    Path top = Files.isSymbolicLink(folder) ? folder.toRealPath() : folder;
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(top)) {
      all.filter(Files::isRegularFile)
          .forEach(
              file ->
                  files.put(top.relativize(file).toString().replace(File.separator, "/"), file));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return files;
  }

  /** Removes a folder of ours, with all that is in it. */
  public static void remove(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** Refuses a path unless it is an empty folder, or nothing yet. */
  public static void requireEmpty(Path folder) throws IOException, LabException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new LabException(folder + " is not empty; name a new or an empty folder");
        }
      }
    } else if (Files.exists(folder)) {
      throw new LabException(folder + " is a file; name a new or an empty folder");
    }
  }
}
