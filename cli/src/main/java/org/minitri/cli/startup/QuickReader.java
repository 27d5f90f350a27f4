package org.minitri.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Subcommand;

/**
 * Reads a correct command line by the table of options that the build writes, since starting
 * picocli takes longer than all the rest of a small run. It leaves help, wrong usage and whatever
 * is doubtful to picocli.
 *
 * <p>Like all that every run executes, it has no lambdas, streams or regular expressions, which are
 * slow the first time.
 */
public final class QuickReader {
  public static final String TABLE = "org/minitri/cli/startup/options.tsv";

  private final List<TabledArgument> arguments = new ArrayList<>();
  private final Map<String, TabledArgument> byName = new HashMap<>();
  private final IdentityHashMap<TabledArgument, List<String>> given = new IdentityHashMap<>();
  private int parameters;

  private QuickReader(List<String> lines) {
    for (String line : lines) {
      TabledArgument argument = TabledArgument.read(line);
      arguments.add(argument);
      for (String name : argument.names()) {
        byName.put(name, argument);
      }
    }
  }

  /** Returns the command with its options filled in, or null if picocli has to decide. */
  public static @Nullable Subcommand read(String[] args) {
    try (InputStream in = QuickReader.class.getModule().getResourceAsStream(TABLE)) {
      return in == null ? null : read(new String(in.readAllBytes(), UTF_8), List.of(args));
    } catch (Exception wrongValue) {
      return null; // Picocli will meet it too, and word the message.
    }
  }

  private static @Nullable Subcommand read(String table, List<String> args) throws Exception {
    for (int words = 1; words <= Math.min(2, args.size()); words++) {
      String heading = "\n\n" + String.join("\t", args.subList(0, words)) + "\n";
      int start = table.indexOf(heading);
      if (start >= 0 && !args.get(0).contains("\t")) {
        String section =
            table.substring(start + heading.length(), table.indexOf("\n\n", start + 1));
        List<String> lines = List.of(section.split("\n"));
        QuickReader reader = new QuickReader(lines.subList(1, lines.size()));
        return reader.sort(args.subList(words, args.size())) ? reader.create(lines.get(0)) : null;
      }
    }
    return null;
  }

  /** Gives each word to its option or parameter, and tells whether all found one. */
  private boolean sort(List<String> words) {
    boolean optionsEnded = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (optionsEnded || !looksLikeOption(word)) {
        TabledArgument numbered = byName.get(Integer.toString(parameters++));
        if (!give(numbered != null ? numbered : byName.get(TabledArgument.REST), word)) {
          return false;
        }
      } else if (word.equals("--")) {
        optionsEnded = true;
      } else {
        TabledArgument option = byName.get(word);
        if (option == null) {
          if (!giveAttachedValue(word)) {
            return false;
          }
        } else if (option.kind() == TabledArgument.Kind.FLAG) {
          give(option, word);
        } else if (++i == words.size() || !giveValue(option, words.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Reads {@code --format=json} or {@code -k2}. */
  private boolean giveAttachedValue(String word) {
    int nameEnd = word.startsWith("--") ? word.indexOf('=') : 2;
    TabledArgument option = nameEnd < 0 ? null : byName.get(word.substring(0, nameEnd));
    if (option == null || option.kind() == TabledArgument.Kind.FLAG) {
      return false;
    }
    String value = word.substring(word.charAt(nameEnd) == '=' ? nameEnd + 1 : nameEnd);
    return !value.isEmpty() && giveValue(option, value);
  }

  private boolean giveValue(TabledArgument option, String value) {
    return !looksLikeOption(value) && give(option, value);
  }

  private static boolean looksLikeOption(String word) {
    return word.startsWith("-") && !word.equals("-");
  }

  private boolean give(@Nullable TabledArgument argument, String word) {
    if (argument == null) {
      return false;
    }
    List<String> words = given.getOrDefault(argument, new ArrayList<>());
    words.add(word);
    given.put(argument, words);
    return true;
  }

  private @Nullable Subcommand create(String className) throws Exception {
    Subcommand command = (Subcommand) TabledArgument.create(Class.forName(className));
    for (TabledArgument argument : arguments) {
      List<String> words = given.get(argument);
      if (words != null) {
        argument.fill(command, words);
      } else if (argument.required()) {
        return null;
      }
    }
    return command;
  }
}
