package org.minitri.lab.internal.submission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.lab.internal.compile.JavaTextSearch;
import org.minitri.skeleton.internal.files.FileTrees;

/** Sorts out the copies of a source that file managers leave, and the names that uploads give. */
final class DuplicateSources {
  private static final Pattern TYPE =
      Pattern.compile(
          "\\b(public\\s++)?(?:(?:final|abstract|sealed)\\s++)?(?:class|interface|enum|record)\\s++(\\w++)");
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})\\)?\\.java$");

  /** A file, with the package and the name of the class that it is for. */
  private record Copy(String path, String text, String inPackage, String type) {
    String properPath() {
      return path.substring(0, path.lastIndexOf('/') + 1) + type + ".java";
    }

    boolean isWellNamed() {
      return path.equals(properPath());
    }

    boolean isWellPlaced() {
      return properPath().equals(inPackage.replace('.', '/') + "/" + type + ".java");
    }

    /** Each new upload of a file gets a higher number. */
    int number() {
      Matcher number = NUMBER.matcher(path);
      return number.find() ? Integer.parseInt(number.group(1)) : 0;
    }
  }

  private static final Comparator<Copy> BEST_FIRST =
      Comparator.comparing(Copy::isWellNamed)
          .thenComparing(Copy::isWellPlaced)
          .thenComparingInt(Copy::number)
          .thenComparingInt(copy -> -copy.path().length())
          .reversed();

  private DuplicateSources() {}

  /** Leaves one file for each class, under the name that Java needs, and returns notes on that. */
  static List<String> resolve(Map<String, String> sources) {
    List<Copy> copies = new ArrayList<>();
    sources.forEach((path, text) -> read(path, text).ifPresent(copies::add));
    copies.sort(BEST_FIRST);
    Map<String, Copy> chosen = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    for (Copy copy : copies) {
      Copy better = chosen.putIfAbsent(copy.inPackage() + "." + copy.type(), copy);
      if (better != null) {
        sources.remove(copy.path());
        notes.add("Left out " + copy.path() + ", since " + better.path() + " has the same class.");
      } else if (sources.putIfAbsent(copy.properPath(), copy.text()) == null) {
        sources.remove(copy.path());
        notes.add("Read " + copy.path() + " as " + copy.type() + ".java.");
      }
    }
    return notes;
  }

  /** A class that is not public may be in a file of any name, which is then no copy. */
  private static Optional<Copy> read(String path, String text) {
    String code = JavaTextSearch.code(text);
    String name = FileTrees.fileName(path);
    String inPackage = JavaTextSearch.packageOf(code);
    List<MatchResult> types = TYPE.matcher(code).results().toList();
    return types.stream()
        .filter(type -> name.equals(type.group(2) + ".java"))
        .findFirst()
        .or(
            () ->
                types.stream()
                    .findFirst()
                    .filter(type -> type.group(1) != null || name.contains(type.group(2))))
        .map(type -> new Copy(path, text, inPackage, type.group(2)));
  }
}
