package org.minitri.lab.internal.grade;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.lab.internal.asking.CommandParser;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.scanner.Language;

/**
 * The teacher's choices.
 *
 * @param kind the lab that was set, or null to believe each submission
 * @param language likewise
 * @param tests a folder of the teacher's own programs
 * @param timeout how long a parser may take over one program
 * @param commands how to build and run a submission, or null if it is a lab's own project
 */
public record GradingSettings(
    Lab.@Nullable Kind kind,
    @Nullable LabLanguage language,
    long seed,
    @Nullable Path tests,
    Duration timeout,
    CommandParser.@Nullable Commands commands) {
  /**
   * Returns a submission's lab. The teacher's word comes before the project's, and a parser that is
   * run as a command is for the same lab as {@code lab new} writes by default.
   */
  Lab labFor(Optional<LabFile> claim) throws LabException {
    Optional<Lab.Kind> setKind =
        Optional.ofNullable(kind)
            .or(() -> claim.map(LabFile::kind))
            .or(() -> Optional.ofNullable(commands).map(any -> Lab.Kind.PARSER));
    Optional<LabLanguage> setLanguage =
        Optional.ofNullable(language).or(() -> claim.flatMap(LabFile::builtIn));
    if (setLanguage.isEmpty() && claim.isPresent()) {
      throw new LabException("it is " + claim.get() + "; name that language's file with --grammar");
    }
    if (setKind.isEmpty() || (setLanguage.isEmpty() && commands == null)) {
      throw new LabException(
          "it has no " + LabFile.NAME + "; name the lab with --lab and --lang or --grammar");
    }
    return Lab.of(
        setKind.get(), setLanguage.orElse(new BuiltInLabLanguage(Language.MINI_TRIANGLE)));
  }

  TestSuite.Protocol protocol(Lab lab) throws LabException {
    if (commands == null) {
      return TestSuite.Protocol.PROJECT;
    }
    if (lab.kind() == Lab.Kind.RECOVERY) {
      throw new LabException(
          "--run sees only a verdict and a tree, so it cannot grade the recovery lab");
    }
    return commands.verdictOnly() ? TestSuite.Protocol.VERDICT_ONLY : TestSuite.Protocol.COMMAND;
  }
}
