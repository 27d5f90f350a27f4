package org.minitri.cli;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Recognises a write to a pipe whose reader has gone. Java gives no error number, only words. */
final class ClosedPipe {
  private ClosedPipe() {}

  /** The words are in the user's language, so this breaks a pipe of its own to learn them. */
  static boolean caused(IOException failure) {
    if (File.separatorChar == '\\') {
      return String.valueOf(failure.getMessage()).contains("pipe"); // There, a Pipe is a socket.
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException known) {
      return Objects.equals(known.getMessage(), failure.getMessage());
    }
  }
}
