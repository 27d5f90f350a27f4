package org.minitri.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the name of an output file choose its format. */
final class Extensions {
  private Extensions() {}

  /** Returns the format for the file's extension, such as {@code csv}, or else the usual one. */
  static <F> F format(@Nullable Path file, Map<String, F> formats, F usual) {
    String name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? usual : formats.getOrDefault(name.substring(dot + 1), usual);
  }
}
