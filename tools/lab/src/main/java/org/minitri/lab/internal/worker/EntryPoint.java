package org.minitri.lab.internal.worker;

import java.io.IOException;

/** The way into a student's classes. */
interface EntryPoint {
  /**
   * Asks the student's parser.
   *
   * @throws InvocationTargetException with whatever the student's code threw
   */
  Answer ask(ClassLoader classes, Question question)
      throws ReflectiveOperationException, IOException;
}
