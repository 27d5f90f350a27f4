package org.minitri.lab.internal.grade;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.project.LabProject;
import org.minitri.lab.internal.suite.TeachersTests;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.source.Source;

/** Makes once what all the submissions of a lab share. */
final class LabMaterials {
  private static final int SAMPLE_SIZE = 60;
  private static final int SAMPLE_SIZE_FOR_COMMANDS = 8;

  /** A lab's tests, and the sources of its projects by their paths. */
  record Material(TestSuite suite, Map<String, String> starter, Map<String, String> solution) {}

  /** A mistake of the teacher's, which would spoil every grade alike. */
  static final class SetupException extends Exception {
    private static final long serialVersionUID = 1;

    SetupException(LabException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private final GradingSettings settings;
  private final Map<Lab, Material> made = new HashMap<>();

  LabMaterials(GradingSettings settings) {
    this.settings = settings;
  }

  synchronized Material of(Lab lab) throws IOException, SetupException {
    Material material = made.get(lab);
    if (material == null) {
      try {
        material = make(lab);
      } catch (LabException e) {
        throw new SetupException(e);
      }
      made.put(lab, material);
    }
    return material;
  }

  private Material make(Lab lab) throws IOException, LabException {
    Path tests = settings.tests();
    List<Source> own = tests == null ? List.of() : TeachersTests.read(tests, lab.language());
    TestSuite.Protocol protocol = settings.protocol(lab);
    int sampleSize = protocol.isSlow() ? SAMPLE_SIZE_FOR_COMMANDS : SAMPLE_SIZE;
    TestSuite suite = TestSuite.of(lab, protocol, settings.seed(), sampleSize, own);
    return settings.commands() == null
        ? new Material(suite, LabProject.sources(lab, false), LabProject.sources(lab, true))
        : new Material(suite, Map.of(), Map.of());
  }
}
