package org.minitri.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;

/** A program with every error mended that can be without a person. All else is kept as it was. */
public final class Fix {
  /** Mending one mistake can uncover another, as in a line that {@code !=} hid. */
  private static final int ROUNDS = 4;

  private final Source original;
  private final Source fixed;
  private final List<Diagnostic> remaining;

  private Fix(Source original, Source fixed, List<Diagnostic> remaining) {
    this.original = original;
    this.fixed = fixed;
    this.remaining = remaining;
  }

  public static Fix of(Source source, Language language) {
    Parser parser = new AdvisingParser(new RepairingParser(new TableParser()));
    Source fixed = source;
    ParseResult result = parser.parse(source, language);
    for (int round = 0; round < ROUNDS; round++) {
      List<Edit> edits = editsOf(result.errors());
      if (edits.isEmpty()) {
        break;
      }
      fixed = Source.of(source.name(), Edit.apply(fixed.text(), edits));
      result = parser.parse(fixed, language);
    }
    return new Fix(source, fixed, result.diagnostics());
  }

  /** Of two fixes that overlap, the later waits for the next round. */
  private static List<Edit> editsOf(List<Diagnostic> errors) {
    List<Edit> edits = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Diagnostic error : errors) {
      if (error.fix().stream()
          .allMatch(edit -> taken.get(edit.span().start(), edit.span().end() + 1).isEmpty())) {
        error
            .fix()
            .forEach(
                edit ->
                    taken.set(
                        edit.span().start(), Math.max(edit.span().end(), edit.span().start() + 1)));
        edits.addAll(error.fix());
      }
    }
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    return edits;
  }

  /** Returns the mended program. {@link Source#encode} of the original gives its bytes. */
  public Source source() {
    return fixed;
  }

  public boolean changesAnything() {
    return !fixed.text().equals(original.text());
  }

  /** Returns the diagnostics of the mended program. */
  public List<Diagnostic> remaining() {
    return remaining;
  }

  /** Returns the changes as a unified diff, which is empty if there are none. */
  public String diff() {
    return UnifiedDiff.of(Characters.escape(original.name()), original.text(), fixed.text());
  }
}
