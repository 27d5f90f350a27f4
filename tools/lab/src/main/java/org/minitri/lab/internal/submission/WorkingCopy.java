package org.minitri.lab.internal.submission;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.skeleton.internal.files.FileTrees;

/** Copies a submission in any language, so that building and running it changes no user's file. */
public final class WorkingCopy {
  private static final Pattern BUILD_FILE =
      Pattern.compile(
          "pom\\.xml|build\\.(gradle.*|xml|sbt)|[Mm]akefile|CMakeLists\\.txt|Cargo\\.toml|go\\.mod"
              + "|package\\.json|dune-project|.*\\.cabal|"
              + LabFile.NAME);

  private static final Pattern NOT_WORK =
      Pattern.compile("(?is).*\\.(pdf|docx?|odt|rtf|txt|md|html|png|jpe?g|csv|rar|7z|tar|t?gz|xz)");

  /** The number that an upload or a file manager adds to a name that it has seen before. */
  private static final Pattern COPY_NUMBER = Pattern.compile("(-\\d+| ?\\(\\d+\\))+(?=\\.\\w+$)");

  private WorkingCopy() {}

  /**
   * Writes the files into a folder, and returns the folder in it where the commands are to run.
   *
   * @param words the commands' words, some of which may name files of the submission
   */
  public static Path write(SubmittedFiles submitted, Path folder, List<String> words)
      throws IOException, LabException {
    submitted.project();
    Map<String, SubmittedFile> files = new TreeMap<>(submitted.all());
    List<String> work =
        files.keySet().stream().filter(path -> !NOT_WORK.matcher(path).matches()).toList();
    if (work.isEmpty()) {
      throw submitted.lack("program");
    }
    for (String path : work) {
      String plain = COPY_NUMBER.matcher(path).replaceFirst("");
      if (!path.contains("/") && files.putIfAbsent(plain, files.get(path)) == null) {
        submitted.note("Read " + path + " as " + plain + ".");
      }
    }
    for (Map.Entry<String, SubmittedFile> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey().replaceAll("/+", "/"));
      Files.createDirectories(requireNonNull(copy.getParent()));
      try (OutputStream out = Files.newOutputStream(copy)) {
        file.getValue().copyTo(out);
      }
      copy.toFile().setExecutable(true); // A zip file may have lost this
    }
    return folder.resolve(top(files.keySet(), work, words));
  }

  /** The top has a file that the commands name, or else a build file, or else all the work. */
  private static String top(Set<String> paths, List<String> work, List<String> words) {
    List<String> named = new ArrayList<>();
    for (String word : words) {
      String tail = "/" + word.replaceFirst("^\\./", "");
      paths.stream()
          .filter(path -> ("/" + path).endsWith(tail))
          .forEach(path -> named.add(path.substring(0, path.length() + 1 - tail.length())));
    }
    Stream<String> built =
        paths.stream()
            .filter(path -> BUILD_FILE.matcher(FileTrees.fileName(path)).matches())
            .map(FileTrees::folderOf);
    Comparator<String> shortest = Comparator.comparingInt(String::length);
    return named.stream()
        .min(shortest)
        .or(() -> built.min(shortest))
        .orElseGet(() -> around(work, words));
  }

  /** Goes down the folders that hold everything, but not into one that the commands name. */
  private static String around(List<String> work, List<String> words) {
    String top = "";
    for (String step : FileTrees.folderOf(work.get(0)).split("(?<=/)", -1)) {
      String inner = top + step;
      if (!work.stream().allMatch(path -> path.startsWith(inner))
          || words.stream()
              .anyMatch(word -> (word.replaceFirst("^\\./", "") + "/").startsWith(step))) {
        break;
      }
      top = inner;
    }
    return top;
  }
}
