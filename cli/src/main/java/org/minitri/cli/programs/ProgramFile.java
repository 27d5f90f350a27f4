package org.minitri.cli.programs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Failure;
import org.minitri.source.Source;

/**
 * One program that the command line names, itself or through its folder.
 *
 * @param relative its path under the folder that was named, or else just its name
 * @param failure why a folder could not be searched, which is thrown in its turn by {@link #read}
 */
public record ProgramFile(Path path, Path relative, @Nullable Failure failure) {
  Source read(Console console) {
    if (failure != null) {
      throw failure;
    }
    return console.read(path);
  }
}
