package org.minitri.lab.internal.asking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.minitri.differential.internal.process.LimitedProcess;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.PrintedAnswer;
import org.minitri.lab.internal.worker.Question;

/** A parser in any language, which is run as a command for each program. */
public final class CommandParser implements SubmittedParser {
  private static final Duration BUILD_TIME = Duration.ofMinutes(5);
  private static final long MOST_BUILD_OUTPUT = 16 << 20;
  private static final long MOST_OUTPUT = 4L * Answer.LONGEST_TREE;
  private static final int TRIES_FOR_SHRINKING = 120;

  /**
   * The teacher's commands.
   *
   * @param build a line for the shell, or the empty string
   * @param run the words before the file's path
   */
  public record Commands(String build, List<String> run, boolean verdictOnly) {
    /** Returns the words that may be paths in a submission. */
    public List<String> words() {
      return Stream.concat(run.stream(), Stream.of(build.split("\\s+"))).toList();
    }
  }

  private final List<String> words;
  private final Path folder;
  private final Path file;
  private final Duration timeout;
  private final Map<Question, Answer> answers = new HashMap<>();
  private int triesLeft = TRIES_FOR_SHRINKING;

  private CommandParser(List<String> run, Path folder, Path file, Duration timeout) {
    this.words = new ArrayList<>(run);
    if (run.get(0).contains("/")) {
      words.set(0, folder.resolve(run.get(0)).toString());
    }
    this.words.add(file.toString());
    this.folder = folder;
    this.file = file;
    this.timeout = timeout;
  }

  /**
   * Builds a parser.
   *
   * @param folder a copy of the submission, in which both commands run
   * @param file where each program is put
   * @throws LabException if there is nothing to run, which may be the teacher's mistake
   */
  public static CommandParser build(Commands commands, Path folder, Path file, Duration timeout)
      throws IOException, LabException {
    if (!commands.build().isEmpty()) {
      runBuild(commands.build(), folder);
    }
    CommandParser parser = new CommandParser(commands.run(), folder, file, timeout);
    parser.checkStart(commands.run());
    return parser;
  }

  private static void runBuild(String line, Path folder) throws IOException, LabException {
    List<String> shell =
        File.separatorChar == '/' ? List.of("sh", "-c", line) : List.of("cmd", "/c", line);
    LimitedProcess.Result result =
        LimitedProcess.run(
            new ProcessBuilder(shell).directory(folder.toFile()), BUILD_TIME, MOST_BUILD_OUTPUT);
    if (result.ending() != LimitedProcess.Ending.EXITED) {
      throw new LabException("--build was stopped: the limits are 5 minutes and 16 MB of output");
    }
    if (result.status() != 0) {
      String said = (result.out() + "\n" + result.err()).replace(folder + File.separator, "");
      String cause =
          said.lines()
              .filter(
                  text -> text.toLowerCase(Locale.ROOT).matches(".*error.*\\d.*|.*\\d.*error.*"))
              .findFirst()
              .orElse(PrintedAnswer.lastLine(said));
      throw new LabException(
          "--build ends with status " + result.status() + (cause.isEmpty() ? "" : ": " + cause));
    }
  }

  /** An interpreter that lacks its script would pass for a parser that rejects everything. */
  private void checkStart(List<String> run) throws IOException, LabException {
    LimitedProcess.Result result;
    try {
      result = run("");
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      throw new LabException("--run cannot start " + run.get(0) + ": it is missing or no program");
    }
    String said = result.err().replace(folder + File.separator, "");
    for (String word : run.subList(1, run.size())) {
      if (result.status() != 0
          && said.lines().anyMatch(line -> saysIsMissing(line, word))
          && !Files.exists(folder.resolve(word))) {
        throw new LabException("--run does not find " + word + " in the submission");
      }
    }
  }

  private static boolean saysIsMissing(String line, String word) {
    return line.contains(word.replaceFirst("^\\./", ""))
        && line.toLowerCase(Locale.ROOT)
            .matches(".*(no such|not find|not found|n't open|not open|no module|unable to acc).*");
  }

  @Override
  public Answer ask(Question question) throws IOException {
    Answer answer = answers.get(question);
    if (answer == null) {
      answer = runOn(question);
      answers.put(question, answer);
    }
    return answer;
  }

  private Answer runOn(Question question) throws IOException {
    LimitedProcess.Result result = run(question.text());
    return switch (result.ending()) {
      case TIMED_OUT -> Answer.timedOut(timeout);
      case FLOODED -> Answer.fault("a flood of printing");
      case EXITED ->
          PrintedAnswer.read(
              question.text(),
              result.status(),
              withoutOurPaths(result.out()),
              withoutOurPaths(result.err()));
    };
  }

  private String withoutOurPaths(String output) {
    return output
        .replace(folder + File.separator, "")
        .replace(file.getParent() + File.separator, "");
  }

  private LimitedProcess.Result run(String program) throws IOException {
    Files.write(file, program.getBytes(UTF_8));
    return LimitedProcess.run(
        new ProcessBuilder(words).directory(folder.toFile()), timeout, MOST_OUTPUT);
  }

  /** Each try starts a process, so a failure gets a third of the tries that are left. */
  @Override
  public int shrinkingTries() {
    int tries = triesLeft / 3;
    triesLeft -= tries;
    return tries;
  }
}
