package org.minitri.cli.programs;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Failure;
import picocli.CommandLine.Parameters;

/** The {@code PATH...} of a command line. Folders are searched as they are reached, by name. */
public final class ProgramFiles {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A file, - for standard input, or a folder to search for .mt and .tri files, or for those of the language file's %%extension.")
  public List<String> paths = new ArrayList<>();

  public boolean isOneFile() {
    return paths.size() == 1 && !new File(paths.get(0)).isDirectory();
  }

  /** Returns the files that are named, and those in the folders that have one of the endings. */
  Iterator<ProgramFile> search(List<String> extensions) {
    return new FolderSearch(extensions);
  }

  private final class FolderSearch implements Iterator<ProgramFile> {
    private final List<String> extensions;
    private final Iterator<String> arguments = paths.iterator();
    private final Deque<ProgramFile> pending = new ArrayDeque<>();

    /** The folder from the command line that is being searched, until a program is found in it. */
    private @Nullable Path barren;

    FolderSearch(List<String> extensions) {
      this.extensions = extensions;
    }

    @Override
    public boolean hasNext() {
      while (true) {
        ProgramFile top = pending.peek();
        if (top != null && top.failure() == null && isFolder(top.path())) {
          open(pending.pop());
        } else if (top != null) {
          barren = null;
          return true;
        } else if (barren != null) {
          fail(
              new Failure("there is no " + String.join(" or ", extensions) + " file in " + barren));
        } else if (arguments.hasNext()) {
          start(arguments.next());
        } else {
          return false;
        }
      }
    }

    @Override
    public ProgramFile next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return pending.pop();
    }

    private void start(String argument) {
      try {
        Path path = Path.of(argument);
        barren = isFolder(path) ? path : null;
        Path name = Console.isStandardStream(path) ? Path.of("stdin") : path.getFileName();
        pending.push(
            new ProgramFile(path, barren != null || name == null ? Path.of("") : name, null));
      } catch (InvalidPathException e) {
        fail(Failure.badFileName(e));
      }
    }

    /** Links to folders are not followed below the top, so the search cannot go in circles. */
    private void open(ProgramFile folder) {
      List<Path> found = new ArrayList<>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path())) {
        for (Path entry : entries) {
          if (Files.isDirectory(entry) ? !Files.isSymbolicLink(entry) : isProgram(entry)) {
            found.add(entry);
          }
        }
      } catch (IOException e) {
        fail(Failure.cannotRead(folder.path(), e));
      } catch (DirectoryIteratorException e) {
        fail(Failure.cannotRead(folder.path(), requireNonNull(e.getCause())));
      }
      found.sort(Comparator.reverseOrder());
      for (Path entry : found) {
        pending.push(new ProgramFile(entry, folder.relative().resolve(entry.getFileName()), null));
      }
    }

    /** Opening a FIFO or a device could wait for ever. A dangling link is kept, to be reported. */
    private boolean isProgram(Path entry) {
      return hasEnding(entry, extensions) && (Files.isRegularFile(entry) || !Files.exists(entry));
    }

    private void fail(Failure failure) {
      pending.push(new ProgramFile(Path.of(""), Path.of(""), failure));
    }
  }

  private static boolean isFolder(Path path) {
    return !Console.isStandardStream(path) && Files.isDirectory(path);
  }

  static boolean hasEnding(Path file, List<String> extensions) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (String extension : extensions) {
      if (name.endsWith(extension.toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }
}
