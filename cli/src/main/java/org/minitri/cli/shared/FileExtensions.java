package org.minitri.cli.shared;

import java.util.Locale;
import java.util.Map;

/** Lets the name of an output file choose its format. */
public final class FileExtensions {
  private FileExtensions() {}

  /** Returns the format for the file's extension, such as {@code csv}, or else the usual one. */
  public static <F> F format(String fileName, Map<String, F> formats, F usual) {
    String name = fileName.toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? usual : formats.getOrDefault(name.substring(dot + 1), usual);
  }
}
