package org.minitri.lab.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.files.ScratchFolder;
import org.minitri.skeleton.internal.GrammarCopies;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Source;

/**
 * The zip file that Gradescope takes.
 *
 * @param jar the jar of minitri, which does the grading there
 * @param tests the teacher's own programs
 */
public record Autograder(Lab lab, Path jar, long seed, List<Source> tests) {
  public void writeTo(OutputStream out) throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(() -> {})) {
      Path file = scratch.path().resolve("autograder.zip");
      // Unlike ZipOutputStream, the file system can mark a script as executable.
      try (FileSystem zip =
          FileSystems.newFileSystem(
              file, Map.of("create", true, "enablePosixFileAttributes", true))) {
        fill(zip.getPath("/"));
      }
      Files.copy(file, out);
    }
  }

  private void fill(Path top) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    String language = "--lang " + lab.language().word();
    if (lab.language() instanceof LoadedLabLanguage loaded) {
      Map<String, String> copies = GrammarCopies.of(loaded.definition());
      copies.forEach((name, text) -> files.put("language/" + name, text.getBytes(UTF_8)));
      language = "--grammar language/" + copies.keySet().iterator().next();
    }
    String options = language + " --seed=" + seed + (tests.isEmpty() ? "" : " --tests tests");
    for (String name : List.of("setup.sh", "run_autograder")) {
      Path script =
          Files.writeString(
              top.resolve(name), LabTemplates.fill(name, lab, Map.of("options", options)));
      Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
    Files.write(top.resolve("minitri.jar"), Files.readAllBytes(jar));
    for (Source test : tests) {
      files.put("tests/" + test.name(), test.encode(test.text()));
    }
    FileTrees.write(top, files);
  }
}
