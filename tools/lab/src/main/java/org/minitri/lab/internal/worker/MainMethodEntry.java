package org.minitri.lab.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

/** Calls a {@code main} method as if it were a command, which saves a JVM for each test. */
record MainMethodEntry(String mainClass, Path file) implements EntryPoint {
  @Override
  public Answer ask(ClassLoader classes, Question question)
      throws ReflectiveOperationException, IOException {
    Files.write(file, question.text().getBytes(UTF_8));
    Method main;
    try {
      main = classes.loadClass(mainClass).getMethod("main", String[].class);
    } catch (ClassNotFoundException | NoSuchMethodException e) {
      return Answer.fault(mainClass + " is missing, or has no main method");
    }
    main.setAccessible(true);
    TestLimits.allowExit();
    try {
      main.invoke(null, (Object) new String[] {file.toString()});
    } catch (InvocationTargetException e) {
      if (TestLimits.exitStatus().isEmpty()) {
        throw e;
      }
    }
    return PrintedAnswer.read(
        question.text(), TestLimits.exitStatus().orElse(0), TestLimits.out(), TestLimits.err());
  }
}
