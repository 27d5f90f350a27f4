package org.minitri.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the completion script for bash and zsh. The build runs it, and puts that in the zip. */
final class CompletionScript {
  private CompletionScript() {}

  public static void main(String[] args) {
    System.out.print(script());
  }

  static String script() {
    CommandLine root = RootCommand.commandLine("");
    offerWords(root);
    return AutoComplete.bash("minitri", root);
  }

  /** Picocli would offer an enum's constants as Java spells them. */
  private static void offerWords(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    for (OptionSpec option : List.copyOf(spec.options())) {
      if (option.type().isEnum()) {
        List<String> words = RootCommand.words(option.type());
        spec.remove(option).addOption(option.toBuilder().completionCandidates(words).build());
      }
    }
    command.getSubcommands().values().forEach(CompletionScript::offerWords);
  }
}
