package org.minitri.skeleton.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes, lists and removes trees of files. */
public final class FileTrees {
  private FileTrees() {}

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

  /** Does the same with texts, in UTF-8. */
  public static void writeTexts(Path folder, Map<String, String> texts) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    write(folder, files);
  }

  /** Writes files into a zip file, which is the same for the same files. */
  public static void writeZip(Path target, Map<String, byte[]> files) throws IOException {
    Files.write(target, zipped(files));
  }

  public static byte[] zipped(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Returns the files below a folder, by their paths from there, with {@code /} on any system. */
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

  public static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns what stands before a path's file name, which is empty or ends in a slash. */
  public static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** Removes a folder of ours. A file that a submission left locked must not cost the grades. */
  public static void remove(Path folder) {
    File file = folder.toFile();
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      file.setWritable(true);
      for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
        remove(inner.toPath());
      }
    }
    file.delete();
  }

  /** Returns why a project may not be written to a path, unless it is new or an empty folder. */
  public static Optional<String> objectionTo(Path folder) throws IOException {
    String advice = "; name a new or an empty folder";
    if (!Files.isDirectory(folder)) {
      return Optional.of(folder + " is a file" + advice).filter(why -> Files.exists(folder));
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().map(entry -> folder + " is not empty" + advice);
    }
  }
}
