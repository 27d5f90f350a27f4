package org.minitri.lab.internal.asking;

import java.io.IOException;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;

/** A student's parser, ready to be asked. Tests, blame and reports know no more of it than this. */
public interface SubmittedParser extends AutoCloseable {
  /** Returns the parser's answer. It throws only if the parser cannot be started at all. */
  Answer ask(Question question) throws IOException;

  /**
   * Asks once more, with nothing left of the questions before. If that changes the answer, every
   * later question is asked so.
   */
  default Answer confirm(Question question, Answer answer) throws IOException {
    return answer;
  }

  /** Returns how many programs may be tried to make a failing one smaller. */
  int shrinkingTries();

  @Override
  default void close() {}
}
