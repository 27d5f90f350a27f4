package org.minitri.lab.internal.compile;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.minitri.lab.internal.LabException;

/** Finds out whether this Java can compile a submission, before any class that needs one loads. */
public final class JavaCompilerCheck {
  private JavaCompilerCheck() {}

  /** Some JREs have the compiler's module, but not the signatures that {@code --release} reads. */
  public static void requireJdk(Path javaHome) throws LabException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()
        || ToolProvider.getSystemJavaCompiler() == null
        || !Files.isRegularFile(javaHome.resolve("lib/ct.sym"))) {
      throw new LabException(
          "grading needs a JDK, but the Java in " + javaHome + " has no whole compiler");
    }
  }
}
