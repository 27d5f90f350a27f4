package org.minitri.lab.internal;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import org.minitri.source.Source;

/**
 * The file at the top of a lab project that says which lab it is, and in which format.
 *
 * <p>In format 1 the student's sources are under {@code src/main/java}, and use only our public
 * API. {@code lab.StudentParser} is a {@link org.minitri.parser.Parser} with a public constructor
 * that takes nothing. In the parser lab it also has {@code Expression parseExpression(Tokens)}.
 *
 * <p>Format 2 is for a language file, and names it. The sources there use nothing of ours, and have
 * a {@code main} method that prints a file's dump or its errors.
 *
 * @param word the language's {@link LabLanguage#word}
 * @param builtIn the language, unless it comes from a file
 */
public record LabFile(Lab.Kind kind, String word, Optional<LabLanguage> builtIn) {
  public static final String NAME = "minitri-lab.properties";

  public static String text(Lab lab) {
    boolean builtIn = lab.language() instanceof BuiltInLabLanguage;
    return String.join(
        "\n",
        "# Tells the grader which lab this is. Hand it in unchanged.",
        "format=" + (builtIn ? 1 : 2),
        "lab=" + lab.kind(),
        "lang=" + lab.language().word().replace("\\", "\\\\") + "\n");
  }

  public static LabFile read(Source file) throws IOException, LabException {
    Properties values = new Properties();
    try {
      values.load(new StringReader(file.text()));
    } catch (IllegalArgumentException e) {
      throw new LabException(NAME + " is damaged: " + e.getMessage());
    }
    String format = values.getProperty("format", "").strip();
    String kind = values.getProperty("lab", "").strip();
    String word = values.getProperty("lang", "").strip();
    if (format.matches("[3-9]|[1-9][0-9]+")) {
      throw new LabException(NAME + " has format " + format + ", which needs a newer minitri");
    }
    if (format.equals("2") && kind.matches("parser|extension")) {
      return new LabFile(Lab.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), word, Optional.empty());
    }
    return Lab.builtIn().stream()
        .filter(lab -> format.equals("1") && lab.id().equals(kind + "-" + word))
        .map(lab -> new LabFile(lab.kind(), word, Optional.of(lab.language())))
        .findFirst()
        .orElseThrow(
            () -> new LabException(NAME + " is damaged: take it from the starter once more"));
  }

  public boolean names(Lab lab) {
    return kind == lab.kind() && word.equals(lab.language().word());
  }

  @Override
  public String toString() {
    return "the " + kind + " lab for " + builtIn.map(Object::toString).orElse(word);
  }
}
