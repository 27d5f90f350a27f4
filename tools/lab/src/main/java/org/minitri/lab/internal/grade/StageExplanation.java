package org.minitri.lab.internal.grade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.minitri.lab.internal.blame.FailedTest;
import org.minitri.lab.internal.blame.Fault;
import org.minitri.lab.internal.blame.MethodFinder;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestCase;
import org.minitri.source.internal.Characters;

/** Tells a student why a stage's tests fail. A fault is shown only in the stage where it costs. */
final class StageExplanation {
  private static final int MOST_EXAMPLES = 3;
  private static final int MOST_REASONS = 4;

  /** Faults that would read alike are shown as one. */
  private record Heading(String reason, Optional<String> construct) {}

  private final Stage stage;
  private final MethodFinder methods;
  private final Map<Heading, List<Fault>> ownFaults = new LinkedHashMap<>();
  private final Map<String, Integer> otherReasons = new LinkedHashMap<>();
  private final Set<String> teachers = new TreeSet<>();
  private final List<String> remarks = new ArrayList<>();

  StageExplanation(Stage stage, MethodFinder methods) {
    this.stage = stage;
    this.methods = methods;
  }

  void addFailed(TestCase test, FailedTest failure, Optional<Fault> cause) {
    noteOrigin(test);
    if (cause.isEmpty()) {
      otherReasons.merge(failure.reason(), 1, Integer::sum);
    } else if (!cause.get().home().equals(stage)) {
      otherReasons.merge(
          cause.get().example().reason() + ", as in " + nameOf(cause.get().home()),
          1,
          Integer::sum);
    } else {
      Fault fault = cause.get();
      Heading heading = new Heading(fault.example().reason(), fault.construct());
      ownFaults.computeIfAbsent(heading, key -> new ArrayList<>()).add(fault);
    }
  }

  private void noteOrigin(TestCase test) {
    if (!test.origin().isEmpty()) {
      teachers.add(test.origin());
    }
  }

  void addSetAside(TestCase test, List<Stage> homes) {
    noteOrigin(test);
    String names = homes.stream().map(StageExplanation::nameOf).collect(Collectors.joining(" or "));
    otherReasons.merge("not counted, because of a fault in " + names, 1, Integer::sum);
  }

  void addUnrun(int count) {
    if (count > 0) {
      otherReasons.put("not run, because the failures before took too long", count);
    }
  }

  void addRemark(String remark) {
    remarks.add(remark);
  }

  private static String nameOf(Stage stage) {
    return '"' + stage.name() + '"';
  }

  @Override
  public String toString() {
    Map<String, Integer> reasons = new LinkedHashMap<>(otherReasons);
    List<String> paragraphs = new ArrayList<>();
    ownFaults.forEach(
        (heading, faults) -> {
          if (paragraphs.size() < MOST_EXAMPLES) {
            paragraphs.add(show(heading, faults));
          } else {
            reasons.merge(heading.reason(), faults.size(), Integer::sum);
          }
        });
    List<String> lines = new ArrayList<>();
    String more = paragraphs.isEmpty() ? "" : " more";
    reasons.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(MOST_REASONS)
        .forEach(reason -> lines.add(tests(reason.getValue(), more) + ": " + reason.getKey()));
    if (reasons.size() > MOST_REASONS) {
      lines.add("and other reasons");
    }
    if (!teachers.isEmpty()) {
      lines.add("The teacher's programs that fail: " + String.join(", ", teachers));
    }
    lines.addAll(remarks);
    if (!lines.isEmpty()) {
      paragraphs.add(safe(lines));
    }
    return String.join("\n", paragraphs);
  }

  /** Takes a fault once for each test that it fails. */
  private String show(Heading heading, List<Fault> faults) {
    List<String> lines =
        new ArrayList<>(List.of(tests(faults.size(), "") + ": " + heading.reason()));
    heading.construct().map(this::hint).ifPresent(lines::add);
    lines.addAll(List.of("", "The smallest failing program:", ""));
    return safe(lines)
        + faults.stream()
            .map(Fault::example)
            .min(Comparator.comparingInt(example -> example.text().length()))
            .orElseThrow()
            .show();
  }

  private String hint(String construct) {
    List<String> places = methods.methodsFor(construct);
    return "The fault seems to lie in "
        + construct
        + (places.isEmpty() ? "." : ": look at " + String.join(" and ", places) + ".");
  }

  private static String safe(List<String> lines) {
    return lines.stream().map(line -> Characters.escape(line) + "\n").collect(Collectors.joining());
  }

  private static String tests(int count, String more) {
    return count + more + (count == 1 ? " test" : " tests");
  }
}
