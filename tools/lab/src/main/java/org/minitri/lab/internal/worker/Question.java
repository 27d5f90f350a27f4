package org.minitri.lab.internal.worker;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A text for a student's parser.
 *
 * @param isExpression whether it goes to {@code parseExpression}, and so needs no other rule
 */
public record Question(String text, boolean isExpression) {
  public void writeTo(DataOutput out) throws IOException {
    Answer.writeText(out, text);
    out.writeBoolean(isExpression);
  }

  static Question readFrom(DataInput in) throws IOException {
    return new Question(Answer.readText(in), in.readBoolean());
  }
}
