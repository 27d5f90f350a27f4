package org.minitri.lab.internal.suite;

import java.util.List;
import java.util.SplittableRandom;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.source.Source;

/** The tests of a lab, stage by stage, and the parser that knows their answers. */
public record TestSuite(ReferenceParser reference, List<Stage> stages) {
  /** How a submission is asked, which decides what can be asked of it. */
  public enum Protocol {
    /** As the lab's own project is made to be. */
    PROJECT,
    /** As a command, of which the exit status and the dump count. */
    COMMAND,
    /** As a command, of which only the exit status counts. */
    VERDICT_ONLY;

    /** Tells whether each test starts a process, so that the tests must be few. */
    public boolean isSlow() {
      return this != PROJECT;
    }
  }

  /**
   * Makes the tests. The same seed gives the same ones.
   *
   * @param sampleSize how many programs a stage gets by chance, besides those that cover its rules
   * @param own the teacher's programs
   */
  public static TestSuite of(
      Lab lab, Protocol protocol, long seed, int sampleSize, List<Source> own) throws LabException {
    ReferenceParser reference = new ReferenceParser(lab, protocol);
    SplittableRandom random = new SplittableRandom(seed);
    if (lab.language() instanceof BuiltInLabLanguage) {
      return new TestSuite(reference, new BuiltInSuite(reference, random, sampleSize).stages(own));
    }
    try {
      return new TestSuite(
          reference,
          lab.kind() == Lab.Kind.EXTENSION
              ? new ExtensionSuite(reference, random, sampleSize).stages(own)
              : new LoadedParserSuite(reference, random, sampleSize).stages(own));
    } catch (ProgramGenerator.NoProgramException e) {
      throw new LabException("cannot make tests: " + e.getMessage());
    }
  }
}
