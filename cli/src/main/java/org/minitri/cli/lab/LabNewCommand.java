package org.minitri.cli.lab;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.SeedOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.lab.internal.project.Autograder;
import org.minitri.lab.internal.project.LabProject;
import org.minitri.lab.internal.suite.TeachersTests;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minitri lab new}. */
@Command(
    name = "new",
    description = "Write a starter project, its solution, or its autograder for Gradescope.",
    footer = {
      "%nExamples:",
      "  minitri lab new parser-lab",
      "  minitri lab new loops-lab --lab extension --grammar loops.ebnf",
      "  minitri lab new answer --lab recovery --lang triangle --solution",
      "  minitri lab new --autograder --seed 2718 --tests hidden"
    })
final class LabNewCommand implements Subcommand {
  private static final String ZIP = "autograder.zip";

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description =
          "A new or empty folder. With --autograder it may instead name the .zip file (default: "
              + ZIP
              + ").")
  @Nullable Path target;

  @Option(
      names = "--lab",
      paramLabel = "parser|recovery|extension",
      description =
          "What the student writes: the parser (default), its error recovery, or what a --grammar file changes in the language that it extends.")
  Lab.Kind kind = Lab.Kind.PARSER;

  @Mixin LanguageOption language = new LanguageOption();

  @Option(names = "--solution", description = "Write the project filled in, for the teacher.")
  boolean solution;

  @Option(
      names = "--autograder",
      description = "Write the zip file for Gradescope, and no project.")
  boolean autograder;

  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--tests",
      paramLabel = "DIR",
      description = "Your own programs, for the autograder.")
  @Nullable Path tests;

  @Override
  public int run(Console console) throws IOException {
    LabLanguage chosen =
        LabLanguages.chosenBy(language, console)
            .orElse(new BuiltInLabLanguage(language.orMini().language));
    String done;
    try {
      Lab lab = Lab.of(kind, chosen);
      done = autograder ? writeAutograder(lab) : writeProject(lab);
    } catch (LabException e) {
      throw new Failure(String.valueOf(e.getMessage()));
    }
    console.println(Characters.escape(done));
    return ExitStatus.OK;
  }

  private String writeProject(Lab lab) throws LabException {
    if (target == null) {
      throw new Failure("name the folder to write, as in: minitri lab new parser-lab");
    }
    if (seed.isGiven() || tests != null) {
      throw new Failure("--seed and --tests go with --autograder, or with lab grade");
    }
    try {
      LabProject.write(target, lab, solution);
    } catch (IOException e) {
      throw Failure.cannotWrite(target, e);
    }
    return wrote(solution ? "solution" : "starter", lab, target) + " Its README.md is the handout.";
  }

  private String writeAutograder(Lab lab) throws LabException {
    if (solution) {
      throw new Failure("--solution and --autograder write different things; give one of them");
    }
    Path zip = zipFile();
    TestSuite.of(
        lab, TestSuite.Protocol.PROJECT, seed.value(), 1, List.of()); // Fails here, not there
    List<Source> programs;
    try {
      programs = tests == null ? List.of() : TeachersTests.read(tests, lab.language());
    } catch (IOException e) {
      throw Failure.cannotRead(String.valueOf(tests), e);
    }
    OutputFile.write(zip, new Autograder(lab, ownJar(), seed.value(), programs)::writeTo);
    return wrote("autograder", lab, zip) + " Keep it from students: it holds the answer.";
  }

  private Path zipFile() throws LabException {
    Path zip = target == null ? Path.of(ZIP) : target;
    if (Files.isDirectory(zip) || !zip.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      try {
        LabProject.requireEmpty(zip);
      } catch (IOException e) {
        throw Failure.cannotRead(zip, e);
      }
      return zip.resolve(ZIP);
    }
    if (Files.exists(zip, LinkOption.NOFOLLOW_LINKS)) {
      throw new Failure(zip + " exists already; remove it, or name another file");
    }
    return zip;
  }

  private static Path ownJar() {
    try {
      Path home =
          Path.of(LabNewCommand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!Files.isRegularFile(home)) {
        throw new Failure("the autograder holds minitri.jar, so minitri must be run from that jar");
      }
      return home;
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String wrote(String what, Lab lab, Path where) {
    return "Wrote the " + what + " of " + lab + " to " + where + ".";
  }
}
