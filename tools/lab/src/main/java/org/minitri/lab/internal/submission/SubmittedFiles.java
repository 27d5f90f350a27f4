package org.minitri.lab.internal.submission;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.skeleton.internal.files.FileTrees;

/** The files of a hand-in. Those of a zip file stand below its path, as if it were a folder. */
public final class SubmittedFiles implements Closeable {
  private static final int MOST_FILES = 20_000;
  private static final long MOST_BYTES = 256 << 20;
  private static final int MOST_NESTED_ZIPS = 3;
  private static final int MOST_NESTED_FOLDERS = 50;
  private static final int MOST_NAMES_SHOWN = 3;

  /** What archivers, file managers and version control leave. */
  private static final Pattern CLUTTER =
      Pattern.compile(
          "(?s)(.*/)?((__MACOSX|\\.git)/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

  /** An absolute path, one with a drive, or one that climbs out. */
  private static final Pattern ESCAPING = Pattern.compile("(?s)/.*|\\w:.*|(.*/)?\\.\\.(/.*)?");

  private final Map<String, SubmittedFile> files = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<ZipArchive> zips = new ArrayList<>();
  private final Path scratch;
  private long zippedBytes;
  private int zippedFiles;

  /** Prepares to read, with a folder for the zip files that lie in others. */
  public SubmittedFiles(Path scratch) {
    this.scratch = scratch;
  }

  public void open(HandIn handIn) throws IOException, LabException {
    notes.addAll(handIn.notes);
    add("", handIn.listing.files(), 0);
  }

  static boolean isClutter(String path) {
    return CLUTTER.matcher(path).matches();
  }

  /** A zip file inside a lab project is a backup or a library, and stays shut. */
  private void add(String prefix, Map<String, SubmittedFile> more, int depth)
      throws IOException, LabException {
    List<String> projects = projectsAmong(more.keySet());
    for (Map.Entry<String, SubmittedFile> entry : more.entrySet()) {
      String path = entry.getKey();
      check(path, entry.getValue());
      if (isClutter(path)) {
        continue;
      }
      if (ZipArchive.isZip(path) && projects.stream().noneMatch(path::startsWith)) {
        add(prefix + path + "/", unzip(path, entry.getValue(), depth), depth + 1);
      } else {
        files.put(prefix + path, entry.getValue());
      }
    }
  }

  private void check(String path, SubmittedFile file) throws IOException, LabException {
    if (file instanceof SubmittedFile.OnDisk) {
      return;
    }
    if (ESCAPING.matcher(path).matches()) {
      throw new LabException("its zip file has an entry outside its own folder: " + path);
    }
    if (path.chars().filter(c -> c == '/').count() > MOST_NESTED_FOLDERS) {
      throw new LabException("its folders are nested deeper than the limit of 50");
    }
    if (++zippedFiles > MOST_FILES) {
      throw new LabException("it unpacks to more than the limit of 20,000 files");
    }
    if (file.size() > MOST_BYTES - zippedBytes) {
      throw new LabException("it unpacks to more than the limit of 256 MB");
    }
    zippedBytes += file.size();
  }

  private Map<String, SubmittedFile> unzip(String path, SubmittedFile file, int depth)
      throws IOException, LabException {
    if (depth == MOST_NESTED_ZIPS) {
      throw new LabException("its zip files are nested deeper than the limit of 3");
    }
    try {
      ZipArchive zip = new ZipArchive(onDisk(file));
      zips.add(zip);
      if (zip.size() > 2 * MOST_FILES) { // Entries for folders are not counted as files
        throw new LabException("it unpacks to more than the limit of 20,000 files");
      }
      return zip.files();
    } catch (ZipException e) {
      throw new LabException("cannot open " + path + ": " + ZipArchive.whyUnreadable(e));
    }
  }

  private Path onDisk(SubmittedFile file) throws IOException {
    if (file instanceof SubmittedFile.OnDisk plain) {
      return plain.path();
    }
    Path copy = Files.createTempFile(scratch, "inner", ".zip");
    try (OutputStream out = Files.newOutputStream(copy)) {
      file.copyTo(out);
    }
    return copy;
  }

  /** Returns the folders that have a lab file, shortest first. Each is empty or ends in a slash. */
  static List<String> projectsAmong(Collection<String> paths) {
    return paths.stream()
        .filter(path -> FileTrees.fileName(path).equals(LabFile.NAME))
        .map(FileTrees::folderOf)
        .sorted(Comparator.comparingInt(String::length))
        .toList();
  }

  /** Returns the folder of the one lab project, however deep an archive has put it. */
  Optional<String> project() throws LabException {
    List<String> tops =
        projectsAmong(
            files.keySet().stream().filter(path -> !JavaSources.isIgnored(path)).toList());
    if (tops.stream().anyMatch(top -> !top.startsWith(tops.get(0)))) {
      throw new LabException(
          "it holds " + tops.size() + " lab projects; to grade a class, add --class");
    }
    return tops.stream().findFirst();
  }

  /** Returns what the project says of itself, if there is one. */
  public Optional<LabFile> labFile() throws IOException, LabException {
    Optional<String> path = project().map(top -> top + LabFile.NAME);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    SubmittedFile file = requireNonNull(files.get(path.get()));
    if (file.size() > 1 << 20) {
      throw new LabException(LabFile.NAME + " is damaged: it is larger than 1 MB");
    }
    return Optional.of(LabFile.read(file.read(LabFile.NAME)));
  }

  Map<String, SubmittedFile> all() {
    return Collections.unmodifiableMap(files);
  }

  /** Returns what a reader of the grade should know about how the work was found. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Says that the work is missing, and what is there instead. */
  LabException lack(String work) {
    if (files.isEmpty()) {
      return new LabException("it holds no files");
    }
    List<String> names = files.keySet().stream().map(FileTrees::fileName).toList();
    boolean packed = names.stream().anyMatch(name -> name.matches("(?i).*\\.(rar|7z|tar|t?gz|xz)"));
    return new LabException(
        "it holds no "
            + work
            + ", only "
            + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES_SHOWN)))
            + (names.size() > MOST_NAMES_SHOWN ? " and others" : "")
            + (packed ? "; unpack it first, since only zip files are opened" : ""));
  }

  @Override
  public void close() throws IOException {
    for (ZipArchive zip : zips) {
      zip.close();
    }
  }
}
