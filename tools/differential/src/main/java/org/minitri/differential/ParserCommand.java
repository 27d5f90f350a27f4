package org.minitri.differential;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import org.minitri.ast.Dump;
import org.minitri.differential.Difference.Kind;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.process.LimitedProcess;
import org.minitri.differential.internal.report.ParserMessage;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.internal.TreeParser;
import org.minitri.source.Source;

/** Someone else's parser, which is run as a command. This is the protocol of {@code --against}. */
record ParserCommand(List<String> words, Duration timeout, boolean verdictOnly) {
  /** A command may print twice our dump, and this much more. */
  private static final long SPARE_OUTPUT = 4 << 20;

  ParserCommand {
    words = List.copyOf(words);
  }

  AnswerCheck checkAgainst(TreeParser reference, LanguageUnderTest language) {
    return new AnswerCheck(
        language,
        reference,
        String.join(" ", words),
        (source, ours) -> ask(source, language.extension(), ours));
  }

  /** Runs the command on a copy in plain UTF-8, so that it can do the user's file no harm. */
  private Answer ask(Source source, String extension, SyntaxResult ours) {
    long maxOutput = 2L * Dump.text(ours.tree()).length() + SPARE_OUTPUT;
    LimitedProcess.Result result;
    try {
      result =
          LimitedProcess.runOnCopy(
              new ProcessBuilder(words), "program" + extension, source.text(), timeout, maxOutput);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return switch (result.ending()) {
      case TIMED_OUT ->
          Answer.failed(Kind.HANG, "was stopped after " + timeout.toSeconds() + " s", result.err());
      case FLOODED -> Answer.failed(Kind.FLOOD, "was stopped for printing too much", result.err());
      case EXITED -> result.status() == 0 ? acceptance(result) : rejection(result);
    };
  }

  /** Many a parser prints its error, and then exits with 0 all the same. */
  private Answer acceptance(LimitedProcess.Result result) {
    String verdict =
        ParserMessage.complaint(result.out(), result.err())
            .map(message -> "accepts, by its exit status 0, but prints: " + message)
            .orElse(Comparison.ACCEPTS);
    String details = result.out().isBlank() ? verdict + "\n" + result.err() : result.out();
    return new Answer(null, true, verdictOnly ? null : result.out(), null, verdict, details);
  }

  private static Answer rejection(LimitedProcess.Result result) {
    String message = ParserMessage.of(result.out(), result.err());
    String verdict = "rejects, with exit status " + result.status();
    return new Answer(
        null,
        false,
        null,
        null,
        message.isEmpty() ? verdict : verdict + ": " + message,
        verdict + "\n" + result.err() + result.out());
  }
}
