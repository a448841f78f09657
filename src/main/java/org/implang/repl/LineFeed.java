package org.implang.repl;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Gives {@code read()} one line at a time, so that it takes none that is meant for the shell. */
final class LineFeed extends Reader {
  private final Inputs inputs;
  private Reader line = Reader.nullReader();
  private boolean hasEnded;

  LineFeed(Inputs inputs) {
    this.inputs = inputs;
  }

  boolean hasEnded() {
    return hasEnded;
  }

  @Override
  public int read(char[] buffer, int from, int count) throws IOException {
    int read = line.read(buffer, from, count);
    if (read >= 0) {
      return read;
    }
    String next = inputs.nextLine();
    hasEnded = next == null;
    line = new StringReader(next == null ? "" : next + "\n");
    return line.read(buffer, from, count);
  }

  @Override
  public void close() {}
}
