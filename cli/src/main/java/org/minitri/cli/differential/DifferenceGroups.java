package org.minitri.cli.differential;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minitri.differential.Difference;

/** Sorts files by the fault that their differences seem to come from. */
final class DifferenceGroups {
  private record Group(List<String> files, Set<Difference> differences) {}

  private final List<Group> groups = new ArrayList<>();

  /** Adds a file, and tells whether its difference resembles none before it. */
  boolean startsGroup(String file, Difference difference) {
    for (Group group : groups) {
      if (group.differences().stream().anyMatch(difference::resembles)) {
        group.files().add(file);
        group.differences().add(difference);
        return false;
      }
    }
    groups.add(new Group(new ArrayList<>(List.of(file)), new LinkedHashSet<>(Set.of(difference))));
    return true;
  }

  /** Lists the files that did not start a group, under the one that did. */
  String describe() {
    StringBuilder text = new StringBuilder();
    for (Group group : groups) {
      List<String> others = group.files().subList(1, group.files().size());
      if (!others.isEmpty()) {
        text.append("Probably the same fault as in ").append(group.files().get(0)).append(":\n");
        others.forEach(file -> text.append("  ").append(file).append('\n'));
      }
    }
    return text.toString();
  }
}
