package org.minitri.cli.shared;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds where the name of an output leads. */
final class Links {
  private static final int MOST_IN_A_ROW = 40;

  private Links() {}

  /** Follows symbolic links as far as a descriptor or a file, which need not exist. */
  static Path follow(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
      if (links == MOST_IN_A_ROW) {
        throw new FileSystemException(file.toString(), null, "its links go in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** Tells whether a path names something that this process has open, as /dev/fd/3 does. */
  static boolean isDescriptor(Path path) {
    Path folder = path.getParent();
    try {
      return folder != null && Files.isSameFile(folder, Path.of("/dev/fd"));
    } catch (IOException noSuchFolder) {
      return false;
    }
  }

  static boolean leadsToDescriptor(Path file, int number) {
    try {
      Path path = follow(file);
      return path.endsWith(Integer.toString(number)) && isDescriptor(path);
    } catch (IOException e) {
      throw Failure.cannotWrite(file, e);
    }
  }
}
