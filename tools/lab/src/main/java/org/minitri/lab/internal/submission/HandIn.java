package org.minitri.lab.internal.submission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.minitri.lab.internal.LabException;

/** What one student handed in, not yet opened: a folder, a zip file, or a part of a download. */
public final class HandIn {
  interface Listing {
    Map<String, SubmittedFile> files() throws IOException, LabException;
  }

  private final String name;
  final List<String> notes;
  final Listing listing;

  HandIn(String name, List<String> notes, Listing listing) {
    this.name = name;
    this.notes = notes;
    this.listing = listing;
  }

  public static HandIn at(String name, Path path) {
    return new HandIn(name, List.of(), () -> list(path));
  }

  private static Map<String, SubmittedFile> list(Path path) throws IOException, LabException {
    if (Files.isDirectory(path)) {
      return SubmittedFile.below(path);
    }
    if (!Files.isRegularFile(path)) {
      throw new LabException(
          Files.exists(path) ? "it is neither a folder nor a file" : "there is no such folder");
    }
    return Map.of(String.valueOf(path.getFileName()), new SubmittedFile.OnDisk(path));
  }

  public String name() {
    return name;
  }
}
