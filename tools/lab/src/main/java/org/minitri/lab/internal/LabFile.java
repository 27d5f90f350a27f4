package org.minitri.lab.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Properties;
import org.minitri.source.Source;

/**
 * The file at the top of a lab project that says which lab it is, and in which format.
 *
 * <p>In format 1 the student's sources are under {@code src/main/java}, and use only our public
 * API. {@code lab.StudentParser} is a {@link org.minitri.parser.Parser} with a public constructor
 * that takes nothing. In the parser lab it also has {@code Expression parseExpression(Tokens)}.
 */
public final class LabFile {
  public static final String NAME = "minitri-lab.properties";
  private static final String FORMAT = "1";

  private LabFile() {}

  public static String text(Lab lab) {
    return String.join(
        "\n",
        "# Tells the grader which lab this is. Hand it in unchanged.",
        "format=" + FORMAT,
        "lab=" + lab.kind(),
        "lang=" + lab.languageWord() + "\n");
  }

  public static Lab read(Path file) throws IOException, LabException {
    Properties values = new Properties();
    try {
      values.load(new StringReader(Source.read(file).text()));
    } catch (IllegalArgumentException e) {
      throw new LabException(file + " is damaged: " + e.getMessage());
    }
    String format = values.getProperty("format", "").strip();
    if (format.matches("[1-9][0-9]*") && !format.equals(FORMAT)) {
      throw new LabException(file + " has format " + format + ", which needs a newer minitri");
    }
    String id =
        values.getProperty("lab", "").strip() + "-" + values.getProperty("lang", "").strip();
    return Lab.all().stream()
        .filter(lab -> format.equals(FORMAT) && lab.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new LabException(
                    file
                        + " is damaged: it needs the lines format=1, lab=parser|recovery and"
                        + " lang=mini|triangle"));
  }
}
