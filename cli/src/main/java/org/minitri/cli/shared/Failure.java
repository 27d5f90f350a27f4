package org.minitri.cli.shared;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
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

  /** Java can open only the names that the locale's character set can spell. */
  public static Failure badFileName(InvalidPathException cause) {
    String name = cause.getInput();
    String charset = System.getProperty("sun.jnu.encoding", "UTF-8");
    boolean unspellable =
        !charset.equals("UTF-8") && !Charset.forName(charset).newEncoder().canEncode(name);
    return new Failure(
        "cannot use the file name "
            + name
            + ": "
            + (unspellable
                ? "the locale cannot spell it; set LC_ALL to one that is installed, such as C.UTF-8"
                : inLowerCase(cause.getReason())));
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
    return reason == null || reason.isEmpty() ? cause.toString() : inLowerCase(reason);
  }

  private static String inLowerCase(String sentence) {
    return sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1);
  }
}
