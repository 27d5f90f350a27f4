package org.minitri.lab.internal.submission;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.minitri.lab.internal.LabException;

/**
 * Everything that a class handed in, as a zip file or a folder: from Moodle, from Canvas, or with a
 * folder or a zip file for each student.
 */
public final class ClassDownload implements Closeable {
  private static final int MOST_FILES = 500_000;

  /**
   * {@code Name_99_assignsubmission_file}, then a folder's files or one file's name. With neither,
   * as when a student's folder was zipped by itself, the whole is the file's name.
   */
  private static final Pattern MOODLE =
      Pattern.compile(
          "(?s)(?<student>[^/]+?)_+assignsubmission_[a-z]++(?:(?:_/|_|/)(?<file>.+)|.*)");

  /** {@code name_LATE_userid_fileid_original.ext}. A text or a link has no file's number. */
  private static final Pattern CANVAS =
      Pattern.compile(
          "(?s)(?<name>[^/]*?_)??(?<late>(?i:late)_)?(?<user>\\d+|anon_[^_/]+)_"
              + "(?:\\d+_|(?=(?:text|link)\\.html$))(?<file>.+)");

  private final @Nullable ZipArchive zip;
  private final Map<String, Map<String, SubmittedFile>> byStudent = new TreeMap<>();
  private final Set<String> late = new HashSet<>();

  private ClassDownload(@Nullable ZipArchive zip, Map<String, SubmittedFile> files) {
    this.zip = zip;
    files.keySet().removeIf(SubmittedFiles::isClutter);
    String wrapper = wrapper(files.keySet());
    files.forEach((path, file) -> sort(path.substring(wrapper.length()), file));
  }

  public static ClassDownload open(Path path) throws IOException, LabException {
    ClassDownload download;
    if (Files.isDirectory(path)) {
      download = new ClassDownload(null, SubmittedFile.below(path));
    } else if (Files.isRegularFile(path)) {
      ZipArchive zip = openZip(path);
      download = new ClassDownload(zip, zip.files());
    } else {
      throw new LabException("cannot open " + path + ": there is no such folder or zip file");
    }
    if (download.byStudent.isEmpty()) {
      download.close();
      throw new LabException(path + " holds no submission");
    }
    return download;
  }

  private static ZipArchive openZip(Path path) throws IOException, LabException {
    ZipArchive zip;
    try {
      zip = new ZipArchive(path);
    } catch (ZipException e) {
      throw new LabException("cannot open " + path + ": " + ZipArchive.whyUnreadable(e));
    }
    if (zip.size() > MOST_FILES) {
      zip.close();
      throw new LabException(path + " holds more than the limit of 500,000 files");
    }
    return zip;
  }

  /** Returns the one folder around all the students, if unpacking or packing again has left one. */
  private static String wrapper(Set<String> paths) {
    String first = paths.stream().findFirst().orElse("");
    String folder = first.substring(0, first.indexOf('/') + 1);
    boolean wraps =
        !MOODLE.matcher(first).matches()
            && paths.stream().allMatch(path -> path.startsWith(folder))
            && paths.stream()
                .map(path -> path.substring(folder.length()))
                .noneMatch(ClassDownload::isOneStudents);
    return wraps ? folder : "";
  }

  private static boolean isOneStudents(String path) {
    return (!path.contains("/") || path.startsWith("src/"))
        && !ZipArchive.isZip(path)
        && !MOODLE.matcher(path).matches()
        && !CANVAS.matcher(path).matches();
  }

  private void sort(String path, SubmittedFile file) {
    Matcher moodle = MOODLE.matcher(path);
    Matcher canvas = CANVAS.matcher(path);
    int slash = path.indexOf('/');
    if (moodle.matches()) {
      add(moodle.group("student"), Objects.toString(moodle.group("file"), path), file);
    } else if (slash < 0 && canvas.matches()) {
      String student = Objects.toString(canvas.group("name"), "") + canvas.group("user");
      add(student, canvas.group("file"), file);
      if (canvas.group("late") != null) {
        late.add(student);
      }
    } else if (slash > 0 && !path.startsWith("../")) {
      add(path.substring(0, slash), path.substring(slash + 1), file);
    } else {
      add(path.replaceFirst("(?i)\\.zip$", ""), path, file);
    }
  }

  /** Canvas keeps two uploads of the same name apart by their numbers alone. */
  private void add(String student, String path, SubmittedFile file) {
    Map<String, SubmittedFile> files = byStudent.computeIfAbsent(student, key -> new TreeMap<>());
    String free = path;
    for (int copy = 2; files.containsKey(free); copy++) {
      free = path.replaceFirst("(\\.\\w*)?$", "-" + copy + "$1");
    }
    files.put(free, file);
  }

  /** Returns a hand-in for each student, by name. They can be read until this is closed. */
  public List<HandIn> students() {
    List<HandIn> students = new ArrayList<>();
    byStudent.forEach(
        (name, files) ->
            students.add(
                new HandIn(
                    Normalizer.normalize(name, Normalizer.Form.NFC),
                    late.contains(name) ? List.of("Canvas marks it as late.") : List.of(),
                    () -> files)));
    return students;
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
