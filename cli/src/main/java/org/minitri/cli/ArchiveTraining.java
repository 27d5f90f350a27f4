package org.minitri.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.minitri.cli.shared.Console;
import org.minitri.cli.startup.ClassDataArchive;

/** The run from which the launcher makes its {@link ClassDataArchive}. */
public final class ArchiveTraining {
  private ArchiveTraining() {}

  /**
   * Returns the everyday commands. A word with @ is a path under the top folder, and OUT is a
   * scratch file.
   */
  static List<String> training() {
    return List.of(
        "parse @testprograms/valid",
        "parse --format json --parser table @testprograms/valid/gcd.mt",
        "parse --format source --lang triangle --recovery none @testprograms/valid/gcd.mt",
        "parse --format dot -o OUT @testprograms/valid/gcd.mt",
        "parse --format svg -o OUT @testprograms/valid/gcd.mt",
        "parse --format html @testprograms/valid/gcd.mt",
        "check --color always --max-errors 9 @testprograms/erroneous",
        "check --parser table --recovery sync --diagnostics json @testprograms/erroneous",
        "check --types @testprograms/contextual",
        "parse --types --format json @testprograms/valid/gcd.mt",
        "parse --grammar @grammar/languages/pl0.ebnf @grammar/languages/pl0/root.pl0",
        "parse --grammar @grammar/languages/small-c.ebnf --format json @grammar/languages/small-c/list.sc",
        "check --grammar @grammar/languages/extended-triangle.ebnf @testprograms/erroneous",
        "tokens @testprograms/valid/gcd.mt",
        "trace @testprograms/valid/call.mt",
        "fix --guesses @testprograms/erroneous",
        "fix @testprograms/erroneous/missing-do.mt",
        "diff @testprograms/valid/gcd.mt",
        "fuzz --count 3",
        "grammar analyze @grammar/examples/expression.bnf",
        "grammar analyze --steps --synch @grammar/examples/expression-left-recursive.bnf",
        "grammar analyze --format json @grammar/examples/dangling-else.bnf",
        "grammar analyze @grammar/examples/dangling-else.bnf",
        "grammar analyze @grammar/examples/statements-ll2.bnf",
        "grammar analyze @grammar/examples/mini-triangle-book.bnf",
        "grammar analyze @grammar/examples/empty-language.bnf",
        "grammar analyze @grammar/examples/lookahead-clash.bnf",
        "grammar analyze @grammar/languages/extended-triangle.ebnf",
        "grammar analyze --format markdown @grammar/mini-triangle.ebnf",
        "grammar analyze --format latex @grammar/examples/expression.bnf",
        "grammar analyze --format csv @grammar/examples/expression.bnf",
        "grammar transform --to ll1 --steps @grammar/examples/expression-left-recursive.bnf",
        "grammar parse --trace --input id @grammar/examples/expression.bnf",
        "grammar parse --source @grammar/languages/pl0/root.pl0 @grammar/languages/pl0.ebnf",
        "grammar transform --language-file @grammar/examples/expression.bnf",
        "grammar generate @grammar/examples/expression.bnf",
        "grammar sentences @grammar/examples/expression.bnf",
        "grammar compare --max-length 3 @grammar/examples/expression.bnf @grammar/examples/expression-left-recursive.bnf",
        "grammar report @grammar/examples/expression.bnf",
        "--help",
        "parse --help");
  }

  /**
   * Loads the classes that belong in the archive, by running the everyday commands, and prints
   * which Java this is. It takes the top folder of the checkout or the zip, and a file that it may
   * write.
   */
  public static void main(String[] args) throws ClassNotFoundException {
    // A real run starts in this class, and would otherwise have to read it from the jar.
    var unusedEntry = Class.forName("org.minitri.cli.JavaVersionCheck");
    for (String line : training()) {
      var unused = run(line, Path.of(args[0]), args[1]);
    }
    System.out.println(ClassDataArchive.runtime());
  }

  static int run(String line, Path top, String scratchFile) {
    String[] words = line.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      if (words[i].startsWith("@")) {
        words[i] = top.resolve(words[i].substring(1)).toString();
      } else if (words[i].equals("OUT")) {
        words[i] = scratchFile;
      }
    }
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Main.run(words, new Console(InputStream.nullInputStream(), nowhere, nowhere, false));
  }
}
