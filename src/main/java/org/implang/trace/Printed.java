package org.implang.trace;

import java.io.IOException;
import java.io.Writer;
import org.implang.source.TerminalText;

/** Holds what the program prints until its step is over. */
final class Printed extends Writer {
  private final StringBuilder text = new StringBuilder();
  private final Writer trace;

  Printed(Writer trace) {
    this.trace = trace;
  }

  /** What was printed since the last call. */
  String take() {
    String taken = text.toString();
    text.setLength(0);
    return taken;
  }

  /** Printed text as a remark of one line; empty if there is none. */
  static String remark(String output) {
    if (output.isEmpty()) {
      return "";
    }
    String line = output.endsWith("\n") ? output.substring(0, output.length() - 1) : output;
    return line.isEmpty() ? "prints an empty line" : "prints " + TerminalText.shorten(line, 1000);
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    text.append(characters, offset, length);
  }

  /** The program is about to wait for input, so the user should see the steps so far. */
  @Override
  public void flush() throws IOException {
    trace.flush();
  }

  @Override
  public void close() {}
}
