package org.minitri.differential.internal.process;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a command at spaces outside quotes. No shell is involved, so nothing is expanded. */
public final class CommandWords {
  private static final Pattern WORD = Pattern.compile("\\G\\s*((?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+)");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  private CommandWords() {}

  /** Returns nothing for a blank command, or one with an open quote. A file's path is one word. */
  public static Optional<List<String>> of(String command) {
    if (new File(command).isFile()) {
      return Optional.of(List.of(new File(command).getAbsolutePath()));
    }
    return split(command);
  }

  /** Does the same for a command that is to run in another folder, whose files are not here. */
  public static Optional<List<String>> split(String command) {
    List<String> words = new ArrayList<>();
    int end = 0;
    for (Matcher word = WORD.matcher(command); word.find(); end = word.end()) {
      words.add(QUOTED.matcher(word.group(1)).replaceAll("$1$2"));
    }
    boolean whole = !words.isEmpty() && command.substring(end).isBlank();
    return whole ? Optional.of(words) : Optional.empty();
  }
}
