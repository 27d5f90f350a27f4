package org.minitri.repair.internal.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;

/** The difference between two texts, as {@code patch} and {@code git apply} read it. */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  /**
   * So many lines are compared at a time, because the time grows with the square of the changes.
   */
  private static final int WINDOW = 200;

  private UnifiedDiff() {}

  public static String of(String fileName, String oldText, String newText) {
    return diff(header(fileName), oldText, newText);
  }

  /**
   * Compares the file's bytes, as those tools do, unless it is in UTF-16, which they cannot read.
   */
  public static byte[] inBytes(Source file, String newText) {
    if (asCharacters(file.encode("a")).contains("\0")) {
      return of(file.name(), file.text(), newText).getBytes(UTF_8);
    }
    return diff(
            asCharacters(header(file.name()).getBytes(UTF_8)),
            asCharacters(file.encode(file.text())),
            asCharacters(file.encode(newText)))
        .getBytes(ISO_8859_1);
  }

  private static String asCharacters(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  /** Git refuses a path with "./" in it, and patch ends a name at a space unless a tab follows. */
  private static String header(String fileName) {
    String name = Characters.escape(fileName).replaceAll("(?<=^|/)(?:\\./)+", "");
    return name.contains(" ") ? name + "\t" : name;
  }

  private static String diff(String name, String oldText, String newText) {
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
