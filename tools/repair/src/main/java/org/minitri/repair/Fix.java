package org.minitri.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.generated.TableParser;
import org.minitri.repair.internal.fix.UnifiedDiff;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Source;

/** A program with the safe fixes of its errors made. All else is kept as it was. */
public final class Fix {
  /** Fixing one mistake can uncover another, as in a line that {@code !=} hid. */
  private static final int ROUNDS = 4;

  private final Function<Source, List<Diagnostic>> check;
  private final Source original;
  private final Source fixed;
  private final List<Diagnostic> remaining;

  private Fix(
      Function<Source, List<Diagnostic>> check,
      Source original,
      Source fixed,
      List<Diagnostic> remaining) {
    this.check = check;
    this.original = original;
    this.fixed = fixed;
    this.remaining = remaining;
  }

  public static Fix of(Source source, Language language) {
    Parser parser = new AdvisingParser(new RepairingParser(new TableParser()));
    return checkedBy(source, program -> parser.parse(program, language).diagnostics());
  }

  /** Fixes a program in a language that was loaded from a file. */
  public static Fix of(Source source, LoadedLanguage language) {
    return checkedBy(source, program -> RepairingParser.parse(language, program).diagnostics());
  }

  private static Fix checkedBy(Source source, Function<Source, List<Diagnostic>> check) {
    return new Fix(check, source, source, check.apply(source)).applying(Diagnostic::fix);
  }

  /** Returns this with the guesses made too. They may change what the program means. */
  public Fix withGuesses() {
    return applying(error -> error.fix().isEmpty() ? error.guess() : error.fix());
  }

  private Fix applying(Function<Diagnostic, List<Edit>> editsOfError) {
    Fix fix = this;
    for (int round = 0; round < ROUNDS; round++) {
      List<Edit> edits =
          withoutOverlaps(
              fix.remaining.stream().filter(Diagnostic::isError).map(editsOfError).toList());
      if (edits.isEmpty()) {
        break;
      }
      Source next = Source.of(original.name(), Edit.apply(fix.fixed.text(), edits));
      fix = new Fix(check, original, next, check.apply(next));
    }
    return fix;
  }

  /** Of two fixes that touch, the later waits: the first may have made its place a comment. */
  private static List<Edit> withoutOverlaps(List<List<Edit>> fixes) {
    List<Edit> edits = new ArrayList<>();
    BitSet taken = new BitSet();
    for (List<Edit> fix : fixes) {
      if (fix.stream()
          .map(Edit::span)
          .allMatch(span -> taken.get(span.start(), span.end() + 1).isEmpty())) {
        fix.stream().map(Edit::span).forEach(span -> taken.set(span.start(), span.end() + 1));
        edits.addAll(fix);
      }
    }
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    return edits;
  }

  /** Returns the fixed program. {@link Source#encode} of the original gives its bytes. */
  public Source source() {
    return fixed;
  }

  public boolean changesAnything() {
    return !fixed.text().equals(original.text());
  }

  /** Returns the diagnostics of the fixed program. */
  public List<Diagnostic> remaining() {
    return remaining;
  }

  /** Returns the changes as a unified diff, which is empty if there are none. */
  public String diff() {
    return UnifiedDiff.of(original.name(), original.text(), fixed.text());
  }

  /**
   * Returns the {@link #diff} with its lines in the file's own encoding, as {@code patch -p0} needs
   * them. That of a UTF-16 file is in UTF-8, and only for reading.
   */
  public byte[] patch() {
    return UnifiedDiff.inBytes(original, fixed.text());
  }
}
