package org.minitri.lab.internal.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.files.FileTrees;
import org.minitri.lab.internal.project.LabProject;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/**
 * What a student handed in.
 *
 * @param sources the Java sources, by their paths
 * @param notes what a reader of the grade should know about how they were found
 */
public record Submission(Lab lab, Map<String, String> sources, List<String> notes) {
  private static final long MOST_BYTES = 2 << 20;

  /** The project's own tests and libraries, build output, and what archivers and editors leave. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "(?s)(.*/)?(src/test/|target/|lib/|org/minitri/|__MACOSX/|\\.|module-info\\.java|StagesTest\\.java).*");

  /**
   * Finds the project in a folder, however deep an archive has put it.
   *
   * @param kind the lab that the teacher has set, if it is known, whatever the submission says
   * @param language likewise
   */
  public static Submission read(Path folder, Lab.@Nullable Kind kind, @Nullable Language language)
      throws IOException, LabException {
    if (!Files.isDirectory(folder)) {
      throw new LabException(
          Files.exists(folder) ? "it is not a folder; unpack it first" : "there is no such folder");
    }
    Map<String, Path> files = FileTrees.list(folder);
    files.keySet().removeIf(path -> IGNORED.matcher(path).matches());
    Optional<String> top = top(files.keySet());
    List<String> notes = new ArrayList<>();
    Lab lab;
    if (top.isPresent()) {
      Lab claimed = LabFile.read(requireNonNull(files.get(top.get() + LabFile.NAME)));
      lab =
          new Lab(
              Objects.requireNonNullElse(kind, claimed.kind()),
              Objects.requireNonNullElse(language, claimed.language()));
      if (!lab.equals(claimed)) {
        notes.add("It says that it is " + claimed + ", which is not the lab that was set.");
      }
    } else if (kind != null && language != null) {
      lab = new Lab(kind, language);
    } else {
      throw new LabException("it has no " + LabFile.NAME + "; name the lab with --lab and --lang");
    }
    Map<String, String> sources = sources(files, top.orElse(""));
    notes.addAll(DuplicateSources.resolve(sources));
    notes.addAll(complete(sources, lab));
    return new Submission(lab, sources, notes);
  }

  /** Returns the path of the project's folder, which is empty or ends in a slash. */
  private static Optional<String> top(Set<String> paths) throws LabException {
    List<String> tops =
        paths.stream()
            .filter(path -> ("/" + path).endsWith("/" + LabFile.NAME))
            .map(path -> path.substring(0, path.length() - LabFile.NAME.length()))
            .sorted(Comparator.comparingInt(String::length))
            .toList();
    if (tops.stream().anyMatch(top -> !top.startsWith(tops.get(0)))) {
      throw new LabException(
          "it holds " + tops.size() + " lab projects; to grade a class, name each, as in class/*");
    }
    return tops.stream().findFirst();
  }

  /** Reads the sources under {@code src/main/java}, or all of them if that folder has none. */
  private static Map<String, String> sources(Map<String, Path> files, String top)
      throws IOException, LabException {
    List<String> java = files.keySet().stream().filter(path -> path.endsWith(".java")).toList();
    String usual = top + LabProject.SOURCES;
    String root = java.stream().anyMatch(path -> path.startsWith(usual)) ? usual : top;
    Map<String, String> sources = new TreeMap<>();
    long bytes = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      if (file.getKey().startsWith(root) && file.getKey().endsWith(".java")) {
        bytes += Files.size(file.getValue());
        if (bytes > MOST_BYTES) {
          throw new LabException("its Java sources are larger than the limit of 2 MB");
        }
        sources.put(file.getKey().substring(root.length()), Source.read(file.getValue()).text());
      }
    }
    return sources;
  }

  /** A student may hand in only the files that they changed. The starter supplies the others. */
  private static List<String> complete(Map<String, String> sources, Lab lab) {
    Set<String> names =
        sources.keySet().stream().map(FileTrees::fileName).collect(Collectors.toSet());
    if (names.contains("StudentParser.java")) {
      return List.of();
    }
    Map<String, byte[]> missing = LabProject.sources(lab, false);
    missing.keySet().removeAll(names);
    missing.forEach((name, bytes) -> sources.put("lab/" + name, new String(bytes, UTF_8)));
    return List.of(
        "Not handed in, and so taken from the starter: " + String.join(", ", missing.keySet()));
  }
}
