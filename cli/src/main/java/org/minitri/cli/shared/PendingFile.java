package org.minitri.cli.shared;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The new content of a file, kept in a temporary file until it is complete. The temporary file is
 * gone after {@link #close}, and also after Ctrl-C.
 *
 * <p>It is renamed to the target if nobody could tell the difference. Where that would change the
 * owner, part the file from its hard links, or is not allowed, it is copied into the target.
 */
final class PendingFile implements AutoCloseable {
  private final Path target;
  private final Thread onInterrupt =
      new Thread() {
        @Override
        public void run() {
          discard();
        }
      };

  private Path temporary;
  private boolean canBeRenamed = true;
  private boolean discarded;

  PendingFile(Path target) {
    this.target = target;
    this.temporary =
        target.resolveSibling(
            ".minitri-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  void write(OutputFile.Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(open())) {
      content.writeTo(out);
    }
  }

  private synchronized OutputStream open() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(onInterrupt);
    } catch (IllegalStateException alreadyEnding) {
      throw interrupted();
    }
    Path folder = requireNonNull(target.getParent());
    if (!Files.exists(target)) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.createFile(temporary);
    } else if (!copyAttributes()) {
      canBeRenamed = false;
      Files.deleteIfExists(temporary);
      temporary = Files.createTempFile("minitri-", ".new");
    }
    return Files.newOutputStream(temporary, WRITE, TRUNCATE_EXISTING);
  }

  /** Makes the temporary file beside the target, and tells whether it can pass for the target. */
  private boolean copyAttributes() throws IOException {
    if (!target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return false;
    }
    try {
      Files.copy(target, temporary, COPY_ATTRIBUTES);
    } catch (IOException notAllowed) {
      return false;
    }
    String identity = "unix:uid,gid,mode,nlink";
    return Files.readAttributes(target, identity).equals(Files.readAttributes(temporary, identity));
  }

  /** Gives the target the new content. Ctrl-C waits for this to finish. */
  synchronized void publish() throws IOException {
    if (discarded) {
      throw interrupted();
    }
    if (canBeRenamed) {
      try {
        Files.move(temporary, target, ATOMIC_MOVE);
        return;
      } catch (IOException e) {
        // A file that is mounted by itself, as containers do, can be written but not replaced.
        if (!Files.exists(target)) {
          throw e;
        }
      }
    }
    try (InputStream content = Files.newInputStream(temporary)) {
      overwrite(target, content);
    }
  }

  /** Writes into the file itself, and puts its old content back if that fails. */
  static void overwrite(Path file, InputStream content) throws IOException {
    Path backup = Files.createTempFile("minitri-", ".old");
    boolean needed = false;
    try {
      try (OutputStream out = Files.newOutputStream(backup)) {
        Files.copy(file, out);
      }
      try {
        copyInto(file, content);
      } catch (IOException failure) {
        try (InputStream old = Files.newInputStream(backup)) {
          copyInto(file, old);
        } catch (IOException again) {
          needed = true;
          throw new IOException(Failure.reason(failure) + "; what it held is in " + backup, again);
        }
        throw failure;
      }
    } finally {
      if (!needed) {
        Files.delete(backup);
      }
    }
  }

  /** Shortens the file last, so that on a full disk the old content still has its room. */
  private static void copyInto(Path file, InputStream content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.truncate(content.transferTo(Channels.newOutputStream(channel)));
    }
  }

  private static IOException interrupted() {
    return new InterruptedIOException("interrupted");
  }

  private synchronized void discard() {
    discarded = true;
    var unused = temporary.toFile().delete(); // There is none if it was renamed.
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException alreadyEnding) {
      // The hook finds nothing left to do.
    }
  }
}
