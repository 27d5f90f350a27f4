package org.minitri.differential.internal.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process and all that it starts. Java finds a child only while its parent lives, which may be no
 * time at all. So where there is {@code setsid}, the process also leads a group that is ended
 * whole.
 */
final class ProcessTree {
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> new File(path).canExecute())
          .findFirst();

  private final Process root;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

  private ProcessTree(Process root) {
    this.root = root;
  }

  /** Starts a command, with empty input, in the builder's folder and environment. */
  static ProcessTree start(ProcessBuilder builder, List<String> command) throws IOException {
    List<String> own = builder.command();
    try {
      Process root =
          builder.command(Stream.concat(SETSID.stream(), command.stream()).toList()).start();
      root.getOutputStream().close();
      return new ProcessTree(root);
    } finally {
      builder.command(own);
    }
  }

  /** Throws as Java would have, if {@code setsid} ended by saying that the command cannot start. */
  static void checkStarted(int status, String err) throws IOException {
    if ((status == 126 || status == 127) && err.startsWith("setsid: ")) {
      throw new IOException(err.substring(err.lastIndexOf(": ") + 2).strip());
    }
  }

  /** Tells whether the first process has exited by the end of a short wait. */
  boolean waitFor(long millis) throws InterruptedException {
    boolean exited = root.waitFor(millis, TimeUnit.MILLISECONDS);
    noteDescendants();
    return exited;
  }

  int exitStatus() {
    return root.exitValue();
  }

  private void noteDescendants() {
    if (root.isAlive()) {
      root.descendants().forEach(descendants::add);
    }
  }

  void end() {
    noteDescendants();
    root.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    root.onExit().join();
    if (SETSID.isPresent()) {
      endGroup();
    }
  }

  private void endGroup() {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + root.pid())
          .redirectError(Redirect.DISCARD) // It complains if the group is empty, as is usual.
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      // Without a shell, only the descendants that were seen can be ended.
    }
  }
}
