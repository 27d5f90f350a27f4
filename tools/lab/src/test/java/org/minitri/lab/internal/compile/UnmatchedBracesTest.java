package org.minitri.lab.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.project.LabProject;
import org.minitri.scanner.Language;

class UnmatchedBracesTest {
  @Test
  void anyBraceLostOrDoubledIsTracedToOneMethod() throws Exception {
    Lab lab = new Lab(Lab.Kind.PARSER, Language.MINI_TRIANGLE);
    String text = LabProject.sources(lab, true).get("lab/MiniTriangleParser.java");
    List<MatchResult> braces =
        Pattern.compile("[{}]").matcher(JavaTextSearch.code(text)).results().skip(1).toList();
    assertThat(braces).hasSizeGreaterThan(40);
    for (MatchResult brace : braces) {
      for (String typed : List.of("", brace.group().repeat(2))) {
        String broken = text.substring(0, brace.start()) + typed + text.substring(brace.end());
        List<UnmatchedBraces.Fault> faults = UnmatchedBraces.faults(broken);
        assertThat(faults).as("%s at %d", typed, brace.start()).hasSize(1);
        UnmatchedBraces.Fault fault = faults.get(0);
        String balanced =
            broken.substring(0, fault.span().start())
                + (fault.isBody() ? "{}" : "")
                + (fault.closesClass() ? "}" : "")
                + broken.substring(fault.span().end());
        JavaFile file = new JavaFile(balanced);
        assertThat(file.isWellFormed()).as(balanced).isTrue();
        assertThat(file.type().getMembers())
            .as(balanced)
            .hasSameSizeAs(new JavaFile(text).type().getMembers());
      }
    }
  }
}
