package org.minitri.cli.shared;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file whole or not at all. */
public final class OutputFile {
  /** Something that can be written, without first being held in memory. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Makes the folders on the way and follows links. An existing file keeps its owner, group,
   * permissions and other names. A device, a pipe or an open descriptor is only added to.
   */
  public static void write(Path file, Content content) {
    try {
      Path target = Links.follow(file);
      if (Links.isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target, APPEND))) {
          content.writeTo(out);
        }
      } else if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      } else {
        try (PendingFile pending = new PendingFile(target)) {
          pending.write(content);
          pending.publish();
        }
      }
    } catch (IOException e) {
      throw Failure.cannotWrite(file, e);
    }
  }

  /** Refuses a pipe or a device, since what is read from one has nowhere to be saved. */
  public static void requireRewritable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new Failure(
          "cannot write "
              + file
              + ": it is not a regular file; to filter standard input, name it -");
    }
  }

  /** Replaces the text of a file that was read. */
  public static void rewrite(Path file, Content content) {
    requireRewritable(file);
    try {
      write(Links.isDescriptor(Links.follow(file)) ? file.toRealPath() : file, content);
    } catch (IOException e) {
      throw Failure.cannotWrite(file, e);
    }
  }

  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isRegularFile(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw Failure.cannotWrite(one, e);
    }
  }
}
