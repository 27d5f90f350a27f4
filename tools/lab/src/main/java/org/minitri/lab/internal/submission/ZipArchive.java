package org.minitri.lab.internal.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open zip file. Nothing is unpacked, so an entry's name is only a key until it is checked. */
final class ZipArchive implements Closeable {
  /** The encoding of names in a zip file that does not say, as Windows writes them. */
  private static final Charset OLD_NAMES = Charset.forName("IBM437");

  private final ZipFile zip;

  ZipArchive(Path file) throws IOException {
    ZipFile opened;
    try {
      opened = new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException e) {
      opened = new ZipFile(file.toFile(), OLD_NAMES);
    }
    this.zip = opened;
  }

  static boolean isZip(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Says why a zip file cannot be opened. */
  static String whyUnreadable(ZipException e) {
    String message = String.valueOf(e.getMessage());
    if (message.contains("encrypted")) {
      return "it has a password";
    }
    return message.contains("compression method")
        ? "it is compressed by a method other than Deflate"
        : "it is damaged, or is no zip file";
  }

  int size() {
    return zip.size();
  }

  /** Returns the files by their paths, with {@code /} between folders whatever wrote them. */
  Map<String, SubmittedFile> files() {
    Map<String, SubmittedFile> files = new TreeMap<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String path = entry.getName().replace('\\', '/').replaceAll("(?<=^|/)\\./", "");
      if (!path.isEmpty() && !path.endsWith("/")) {
        files.put(path, new Entry(zip, entry));
      }
    }
    return files;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private record Entry(ZipFile zip, ZipEntry entry) implements SubmittedFile {
    @Override
    public long size() {
      return entry.getSize();
    }

    /** Reads no more than the entry says it has, since the limits went by that. */
    @Override
    public void copyTo(OutputStream out) throws IOException {
      CRC32 sum = new CRC32();
      long left = size();
      try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
        byte[] buffer = new byte[8192];
        for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
          out.write(buffer, 0, count);
          left -= count;
        }
      } catch (ZipException | EOFException e) {
        left = -1;
      }
      if (left != 0 || sum.getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " is damaged in its zip file");
      }
    }
  }
}
