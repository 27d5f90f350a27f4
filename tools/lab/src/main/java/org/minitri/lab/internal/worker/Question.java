package org.minitri.lab.internal.worker;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/**
 * A text for a student's parser.
 *
 * @param isExpression whether it goes to {@code parseExpression}, and so needs no other rule
 */
public record Question(String text, Language language, boolean isExpression) {
  public void writeTo(DataOutput out) throws IOException {
    Answer.writeText(out, text);
    out.writeUTF(language.name());
    out.writeBoolean(isExpression);
  }

  static Question readFrom(DataInput in) throws IOException {
    return new Question(Answer.readText(in), Language.valueOf(in.readUTF()), in.readBoolean());
  }

  public Tokens scan() {
    return Scanner.scan(Source.of("test" + language.extension(), text), language);
  }
}
