package org.minitri.lab.internal.worker;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Reads the answer of a parser that is run as a command, from its exit status and its output. */
public final class PrintedAnswer {
  /** The name of the file that the command is given, before its extension. */
  public static final String FILE = "program";

  /** {@code LINE:COLUMN}, after the file's name or at the start of a line. */
  private static final Pattern PLACE =
      Pattern.compile("(?m)(?:^|" + FILE + "[\\w.-]*+:)(\\d{1,9}):(\\d{1,9})\\b");

  private PrintedAnswer() {}

  /** Line ends, spaces before them, and blank lines at the end of a dump do not count. */
  public static Answer read(String program, int status, String out, String err) {
    if (status == 0) {
      StringBuilder dump = new StringBuilder();
      out.stripTrailing().lines().forEach(line -> dump.append(line.stripTrailing()).append('\n'));
      return Answer.of(dump.toString(), List.of());
    }
    String said = err + "\n" + out;
    Matcher place = PLACE.matcher(said);
    if (!place.find()) {
      return Answer.rejection(Answer.NO_PLACE, lastLine(err.isBlank() ? out : err));
    }
    int offset =
        offset(program, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    String after = said.substring(place.end()).lines().findFirst().orElse("");
    String message = after.replaceFirst("^[:\\s]*(error: )?", "");
    return Answer.rejection(
        offset, message.isEmpty() ? said.strip().lines().findFirst().orElse("") : message);
  }

  /** The last line is where most languages name the cause. */
  public static String lastLine(String output) {
    String text = output.strip();
    return text.substring(text.lastIndexOf('\n') + 1).strip();
  }

  /** A place beyond a line or the text stands for its end. */
  private static int offset(String program, int line, int column) {
    Source source = Source.of("", program);
    if (line > source.position(program.length()).line()) {
      return program.length();
    }
    Span span = source.line(Math.max(1, line));
    return Math.min(span.end(), span.start() + Math.max(1, column) - 1);
  }
}
