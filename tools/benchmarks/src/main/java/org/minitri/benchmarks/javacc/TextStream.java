package org.minitri.benchmarks.javacc;

import java.io.IOException;

/** JavaCC's fastest kind of stream: an index into the text, with no buffer and no line count. */
final class TextStream implements CharStream {
  private final String text;
  private int tokenStart;
  private int position;
  private int lastEnd;

  TextStream(String text) {
    this.text = text;
  }

  /** Gives the token that was just read its offsets. The end of the text follows the last token. */
  void place(PlacedToken token) {
    boolean atEnd = tokenStart == position;
    token.start = atEnd ? lastEnd : tokenStart;
    token.end = atEnd ? lastEnd : position;
    lastEnd = token.end;
  }

  @Override
  public char BeginToken() throws IOException {
    tokenStart = position;
    return readChar();
  }

  @Override
  public char readChar() throws IOException {
    if (position >= text.length()) {
      throw new EndOfText();
    }
    return text.charAt(position++);
  }

  @Override
  public void backup(int amount) {
    position -= amount;
  }

  @Override
  public String GetImage() {
    return text.substring(tokenStart, position);
  }

  @Override
  public char[] GetSuffix(int length) {
    return text.substring(position - length, position).toCharArray();
  }

  @Override
  public void Done() {}

  // The interface demands the rest, which only the scanner's error messages would call.

  @SuppressWarnings("deprecation")
  @Override
  public int getColumn() {
    return -1;
  }

  @SuppressWarnings("deprecation")
  @Override
  public int getLine() {
    return -1;
  }

  @Override
  public int getEndColumn() {
    return -1;
  }

  @Override
  public int getEndLine() {
    return -1;
  }

  @Override
  public int getBeginColumn() {
    return -1;
  }

  @Override
  public int getBeginLine() {
    return -1;
  }

  @Override
  public int getTabSize() {
    return -1;
  }

  @Override
  public void setTabSize(int size) {}

  @Override
  public boolean getTrackLineColumn() {
    return false;
  }

  @Override
  public void setTrackLineColumn(boolean track) {}

  /**
   * JavaCC signals the end with an exception. A stack trace would cost as much as a small parse.
   */
  private static final class EndOfText extends IOException {
    private static final long serialVersionUID = 1;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }
}
