package org.minitri.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.minitri.ast.Dump;
import org.minitri.differential.Difference.Kind;
import org.minitri.differential.internal.process.LimitedProcess;
import org.minitri.differential.internal.report.SideBySide;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** The oracle for someone else's parser, which is run as a command. */
record CommandOracle(Parser reference, List<String> command, Duration timeout, boolean verdictOnly)
    implements Oracle {
  /** A command may print twice our dump, and this much more. */
  private static final long SPARE_OUTPUT = 4 << 20;

  @Override
  public Optional<Difference> check(Source source, Language language) {
    ParseResult ours = reference.parse(source, language);
    String dump = Dump.text(ours.program());
    LimitedProcess.Result theirs = run(source, language, dump);
    Kind kind =
        switch (theirs.ending()) {
          case TIMED_OUT -> Kind.HANG;
          case FLOODED -> Kind.FLOOD;
          case EXITED -> Kind.VERDICT;
        };
    if (kind != Kind.VERDICT || ours.hasErrors() == (theirs.status() == 0)) {
      return Optional.of(
          new Difference(kind, "", Comparison.verdict(source, ours), verdict(theirs)));
    }
    return ours.hasErrors() || verdictOnly ? Optional.empty() : compareDumps(dump, theirs.out());
  }

  /** Line ends, spaces before them, and blank lines at the end may differ. */
  private static Optional<Difference> compareDumps(String ours, String theirs) {
    List<String> left = ours.stripTrailing().lines().toList();
    List<String> right = theirs.stripTrailing().lines().map(String::stripTrailing).toList();
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      if (i == left.size() || i == right.size() || !left.get(i).equals(right.get(i))) {
        String where =
            "line " + (i + 1) + " of the dump" + (i < left.size() ? ", " + path(left, i) : "");
        return Optional.of(new Difference(Kind.TREE, where, line(left, i), line(right, i)));
      }
    }
    return Optional.empty();
  }

  private static String line(List<String> dump, int index) {
    if (index == dump.size()) {
      return "the end of the dump";
    }
    return dump.get(index).strip() + " (indented by " + indent(dump.get(index)) + ")";
  }

  /** Returns the kinds of a line's node and of its nearest ancestors. */
  private static String path(List<String> dump, int index) {
    Deque<String> steps = new ArrayDeque<>();
    int indent = Integer.MAX_VALUE;
    for (int i = index; i >= 0 && steps.size() < 12; i--) {
      if (indent(dump.get(i)) < indent) {
        indent = indent(dump.get(i));
        steps.push(dump.get(i).strip().split(" ", 2)[0]);
      }
    }
    return String.join("/", steps);
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private String verdict(LimitedProcess.Result result) {
    return switch (result.ending()) {
      case TIMED_OUT -> "was stopped after " + timeout.toSeconds() + " s";
      case FLOODED -> "was stopped for printing too much";
      case EXITED ->
          result.status() == 0
              ? "accepts"
              : "rejects, with exit status " + result.status() + lastWords(result);
    };
  }

  /** The last line on standard error is where most languages name the cause. */
  private static String lastWords(LimitedProcess.Result result) {
    String said = result.err().strip();
    String line = said.substring(said.lastIndexOf('\n') + 1);
    return line.isEmpty() ? "" : ": " + line.substring(0, Math.min(line.length(), 300));
  }

  @Override
  public String show(Source source, Language language) {
    ParseResult ours = reference.parse(source, language);
    LimitedProcess.Result theirs = run(source, language, Dump.text(ours.program()));
    boolean accepted = theirs.ending() == LimitedProcess.Ending.EXITED && theirs.status() == 0;
    String shown =
        accepted && !theirs.out().isBlank() ? theirs.out() : verdict(theirs) + "\n" + theirs.err();
    return SideBySide.of("minitri", ResultText.of(source, ours), String.join(" ", command), shown);
  }

  /** Runs the command on a copy in plain UTF-8, so that it can do the user's file no harm. */
  private LimitedProcess.Result run(Source source, Language language, String dump) {
    try {
      Path file = Files.createTempFile("minitri-", language.extension());
      try {
        Files.write(file, source.text().getBytes(UTF_8));
        List<String> words = new ArrayList<>(command);
        words.add(file.toString());
        return LimitedProcess.run(
            new ProcessBuilder(words), timeout, 2L * dump.length() + SPARE_OUTPUT);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
