package org.minitri.lab.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.minitri.skeleton.internal.files.FileTrees;

/** A temporary folder that is removed when it is closed, or when Ctrl-C ends the JVM. */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;
  private final Runnable stopWork;
  private final Thread onInterrupt = new Thread(this::remove);

  /**
   * Makes the folder.
   *
   * @param stopWork returns once nothing writes to the folder any more
   */
  public ScratchFolder(Runnable stopWork) throws IOException {
    this.stopWork = stopWork;
    this.path = Files.createTempDirectory("minitri-lab-").toRealPath();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  public Path path() {
    return path;
  }

  private synchronized void remove() {
    stopWork.run();
    FileTrees.remove(path);
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException ignored) {
      // The JVM is ending already.
    }
  }
}
