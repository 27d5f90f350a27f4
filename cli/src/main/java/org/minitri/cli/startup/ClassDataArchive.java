package org.minitri.cli.startup;

import java.io.File;

/** Java's side of the class-data archive, which the launcher keeps: see {@code start.sh}. */
public final class ClassDataArchive {
  private ClassDataArchive() {}

  /**
   * Has the launcher make the archive again if another Java made it. The launcher cannot tell that
   * itself where {@code java} only passes the call on, as on macOS or with a version manager.
   */
  public static void discardIfForeign() {
    String archive = System.getProperty("minitri.archive");
    if (archive != null && !runtime().equals(System.getProperty("minitri.archive.runtime"))) {
      var unused = new File(archive).delete();
    }
  }

  public static String runtime() {
    return System.getProperty("java.vm.version");
  }
}
