package org.minitri.cli.skeleton;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.Subcommand;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.skeleton.internal.Skeleton;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code minitri new}. */
@Command(
    name = "new",
    description = "Write a front end for your language, as a Maven project that is yours to edit.",
    footer = {
      "%nExamples:",
      "  minitri new pl0 --grammar pl0.ebnf",
      "  minitri new my-triangle --lang triangle"
    })
public final class NewCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  @Nullable Path target;

  @Mixin LanguageOption language = new LanguageOption();
  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  @Override
  public int run(Console console) throws IOException {
    Path folder = requireNonNull(target);
    language.load(console, diagnostics);
    LoadedLanguage own = language.loaded();
    try {
      Optional<String> objection = FileTrees.objectionTo(folder);
      if (objection.isPresent()) {
        throw new Failure(objection.get());
      }
      FileTrees.write(
          folder, Skeleton.of(own == null ? Skeleton.builtIn(language.orMini().language) : own));
    } catch (IOException e) {
      throw Failure.cannotWrite(folder, e);
    }
    console.println(
        Characters.escape(
            "Wrote a front end to " + folder + ". Its README.md says how to build and extend it."));
    return ExitStatus.OK;
  }
}
