package org.minitri.repair;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;

/** The difference between two texts, as {@code patch} reads it. */
final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  /**
   * So many lines are compared at a time, because the time grows with the square of the changes.
   */
  private static final int WINDOW = 200;

  private UnifiedDiff() {}

  static String of(String name, String oldText, String newText) {
    List<String> before = lines(oldText);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, before, patch(before, lines(newText)), CONTEXT_LINES);
    return diff.isEmpty() ? "" : String.join("\n", diff) + "\n";
  }

  private static Patch<String> patch(List<String> before, List<String> after) {
    Patch<String> patch = new Patch<>();
    int left = 0;
    int right = 0;
    while (left < before.size() || right < after.size()) {
      int leftEnd = Math.min(before.size(), left + WINDOW);
      int rightEnd = Math.min(after.size(), right + WINDOW);
      for (AbstractDelta<String> delta :
          DiffUtils.diff(before.subList(left, leftEnd), after.subList(right, rightEnd))
              .getDeltas()) {
        Chunk<String> from = moved(delta.getSource(), left);
        Chunk<String> to = moved(delta.getTarget(), right);
        if (from.getPosition() > left + WINDOW / 2) {
          // This change may come from cutting the texts, so the next window starts at it.
          leftEnd = from.getPosition();
          rightEnd = to.getPosition();
          break;
        }
        patch.addDelta(new ChangeDelta<>(from, to));
      }
      left = leftEnd;
      right = rightEnd;
    }
    return patch;
  }

  private static Chunk<String> moved(Chunk<String> chunk, int lines) {
    return new Chunk<>(chunk.getPosition() + lines, chunk.getLines());
  }

  /** A carriage return stays on its line, so that {@code patch} finds the line in the file. */
  private static List<String> lines(String text) {
    List<String> lines =
        new ArrayList<>(List.of(text.split(text.contains("\n") ? "\n" : "\r", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
