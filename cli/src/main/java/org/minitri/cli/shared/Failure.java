package org.minitri.cli.shared;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Why a command cannot do its work, in one line for the user. It ends with exit status 2. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public static final String OUT_OF_MEMORY =
      "out of memory; give Java more, for example with JAVA_OPTS=-Xmx4g";

  public Failure(String message) {
    super(message);
  }

  public static Failure cannotRead(Object file, IOException cause) {
    return new Failure("cannot read " + file + ": " + reason(cause));
  }

  public static Failure cannotWrite(Object file, IOException cause) {
    return new Failure("cannot write " + file + ": " + reason(cause));
  }

  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null
        ? cause.toString()
        : reason.toLowerCase(Locale.ROOT).substring(0, 1) + reason.substring(1);
  }
}
