package org.minitri.lab.internal.submission;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Source;

/** A file on the disk or in a zip file, which is not read until it is needed. */
interface SubmittedFile {
  long size() throws IOException;

  void copyTo(OutputStream out) throws IOException;

  default Source read(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copyTo(bytes);
    return Source.decode(name, bytes.toByteArray());
  }

  /** Returns the files below a folder, by their paths from there. */
  static Map<String, SubmittedFile> below(Path folder) throws IOException {
    Map<String, SubmittedFile> files = new TreeMap<>();
    FileTrees.list(folder).forEach((path, file) -> files.put(path, new OnDisk(file)));
    return files;
  }

  /** A plain file. */
  record OnDisk(Path path) implements SubmittedFile {
    @Override
    public long size() throws IOException {
      return Files.size(path);
    }

    @Override
    public void copyTo(OutputStream out) throws IOException {
      Files.copy(path, out);
    }
  }
}
