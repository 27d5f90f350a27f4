package org.minitri.lab.internal.submission;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.compile.JavaTextSearch;
import org.minitri.lab.internal.project.LabProject;
import org.minitri.skeleton.internal.files.FileTrees;

/** Finds the Java sources of a lab project among what was handed in. */
public final class JavaSources {
  private static final long MOST_BYTES = 2 << 20;

  /** The project's own tests and libraries, build output, and what editors leave. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "(?s)(.*/)?(src/test/|target/|lib/|org/minitri/|\\.|module-info\\.java|StagesTest\\.java).*");

  private static final Pattern MAIN_METHOD = Pattern.compile("\\bvoid\\s++main\\s*+\\(");
  private static final Pattern MAIN_CLASS_IN_POM =
      Pattern.compile("<mainClass>\\s*+([\\w.$]++)\\s*+</mainClass>");

  private final SubmittedFiles files;
  private final Map<String, String> sources = new TreeMap<>();
  private final Optional<String> project;
  private long bytes;

  /** Reads the sources under {@code src/main/java}, or all of them if that folder has none. */
  public JavaSources(SubmittedFiles files) throws IOException, LabException {
    this.files = files;
    this.project = files.project();
    List<String> java =
        files.all().keySet().stream()
            .filter(path -> path.endsWith(".java") && !isIgnored(path))
            .toList();
    String usual = project.orElse("") + LabProject.SOURCES;
    String root =
        java.stream().anyMatch(path -> path.startsWith(usual)) ? usual : project.orElse("");
    for (String path : java) {
      if (path.startsWith(root)) {
        sources.put(path.substring(root.length()), read(path));
      } else if (!path.contains("/") && root.toLowerCase(Locale.ROOT).contains(".zip/")) {
        throw new LabException("it holds " + path + " beside a zipped project; remove one of them");
      }
    }
    if (sources.isEmpty()) {
      throw files.lack("Java source");
    }
    DuplicateSources.resolve(sources).forEach(files::note);
  }

  static boolean isIgnored(String path) {
    return IGNORED.matcher(path).matches();
  }

  private String read(String path) throws IOException, LabException {
    SubmittedFile file = requireNonNull(files.all().get(path));
    bytes += file.size();
    if (bytes > MOST_BYTES) {
      throw new LabException("its Java sources are larger than the limit of 2 MB");
    }
    return file.read(path).text();
  }

  /** Returns the texts, by their paths. */
  public Map<String, String> texts() {
    return Collections.unmodifiableMap(sources);
  }

  public boolean hasFile(String name) {
    return sources.keySet().stream().map(FileTrees::fileName).anyMatch(name::equals);
  }

  /** Adds the starter's files that a student who hands in only the changed ones has left out. */
  public void completeFrom(Map<String, String> starter) throws LabException {
    Map<String, String> missing = new TreeMap<>(starter);
    missing.keySet().removeIf(path -> hasFile(FileTrees.fileName(path)));
    if (missing.size() == starter.size()) {
      throw files.lack("file of this lab");
    }
    sources.putAll(missing);
    files.note(
        "Not handed in, and so taken from the starter: "
            + missing.keySet().stream().map(FileTrees::fileName).collect(Collectors.joining(", ")));
  }

  /** Returns the class that the pom names, or else one with a main method, Main if there is one. */
  public Optional<String> mainClass() throws IOException, LabException {
    List<String> classes = new ArrayList<>();
    sources.forEach(
        (path, text) -> {
          String code = JavaTextSearch.code(text);
          if (MAIN_METHOD.matcher(code).find()) {
            String inPackage = JavaTextSearch.packageOf(code);
            String name = FileTrees.fileName(path).replaceFirst("\\.java$", "");
            classes.add(
                name.equals("Main") ? 0 : classes.size(),
                inPackage.isEmpty() ? name : inPackage + "." + name);
          }
        });
    String pom = project.orElse("") + "pom.xml";
    return MAIN_CLASS_IN_POM
        .matcher(files.all().containsKey(pom) ? read(pom) : "")
        .results()
        .map(match -> match.group(1))
        .filter(classes::contains)
        .findFirst()
        .or(() -> classes.stream().findFirst());
  }
}
