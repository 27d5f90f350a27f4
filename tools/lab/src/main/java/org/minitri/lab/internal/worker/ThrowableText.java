package org.minitri.lab.internal.worker;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Words what a student's code threw, and where. */
final class ThrowableText {
  /** The name of the class loader of the student's code. */
  static final String LOADER = "submission";

  /** A method that is on the stack this often is part of the recursion that overflowed it. */
  private static final int RECURRING = 10;

  private ThrowableText() {}

  static String describe(Throwable thrown) {
    if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
      return describe(thrown.getCause());
    }
    if (thrown instanceof StackOverflowError) {
      return "a stack overflow: endless recursion in " + String.join(", ", recurring(thrown));
    }
    if (thrown instanceof OutOfMemoryError) {
      return "it ran out of memory";
    }
    // The first is a starter's own, and the second stands for a method that did not compile.
    if (String.valueOf(thrown.getMessage()).startsWith("still to write")
        || thrown instanceof UnknownError) {
      return String.valueOf(thrown.getMessage());
    }
    String message = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
    return thrown.getClass().getSimpleName() + " was thrown" + place(thrown) + message;
  }

  /**
   * Returns the student's innermost rule method, such as {@code " in parseIf (Rules.java:12)"}, or
   * else the innermost of any kind. A helper that every rule calls would tell little.
   */
  static String place(Throwable thrown) {
    return frames(thrown)
        .filter(frame -> frame.getMethodName().matches("parse[A-Z].*"))
        .findFirst()
        .or(() -> frames(thrown).findFirst())
        .map(
            at ->
                " in "
                    + at.getMethodName()
                    + " ("
                    + at.getFileName()
                    + ":"
                    + at.getLineNumber()
                    + ")")
        .orElse("");
  }

  private static List<String> recurring(Throwable overflow) {
    Map<String, Integer> counts = new TreeMap<>();
    frames(overflow).forEach(frame -> counts.merge(frame.getMethodName(), 1, Integer::sum));
    counts.values().removeIf(count -> count < RECURRING);
    return List.copyOf(counts.keySet());
  }

  private static Stream<StackTraceElement> frames(Throwable thrown) {
    return Stream.of(thrown.getStackTrace())
        .filter(frame -> LOADER.equals(frame.getClassLoaderName()));
  }
}
