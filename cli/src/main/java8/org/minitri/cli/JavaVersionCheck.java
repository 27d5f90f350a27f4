package org.minitri.cli;

/** Where the jar starts. It alone is compiled for Java 8, to tell an old Java's user what to do. */
public final class JavaVersionCheck {
  private JavaVersionCheck() {}

  public static void main(String[] args) {
    try {
      Main.main(args);
    } catch (UnsupportedClassVersionError e) {
      String version = System.getProperty("java.specification.version").replace("1.8", "8");
      System.err.println(
          "minitri: Java " + version + " is too old; install Java 17 or later, or set JAVA_HOME");
      System.exit(2);
    }
  }
}
