package org.implang.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/** The time from an edit to its diagnostics, through the language server's pipes. */
final class Editor {
  private static final int EDITS = 100;
  private static final String PROGRAM = FrontEnd.program(1000, 100).replace("\n", "\\n");

  private final Process server;

  private Editor(Process server) {
    this.server = server;
  }

  static void latency() throws IOException {
    Process server = new ProcessBuilder(Lab.imp("lsp").words()).start();
    try {
      Editor editor = new Editor(server);
      editor.exchange("'id':0,'method':'initialize','params':{'capabilities':{}}");
      editor.exchange(
          "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a','languageId':'imp','version':0,'text':''}}");
      editor.edits("x = 1;");
      Lab.header("1,000 lines", "median, ms", "95th percentile, ms");
      for (String line : new String[] {"x = 1;", "x = (1 + ;"}) {
        double[] millis = editor.edits(line);
        Lab.row("after typing `" + line + "`", millis[EDITS / 2], millis[EDITS * 95 / 100]);
      }
    } finally {
      server.destroy();
    }
  }

  /** The sorted times of edits that put a line in the middle of the program. */
  private double[] edits(String line) throws IOException {
    int middle = PROGRAM.indexOf("i = 0;", PROGRAM.length() / 2);
    double[] millis = new double[EDITS];
    for (int edit = 0; edit < EDITS; edit++) {
      String text =
          PROGRAM.substring(0, middle) + line + " // " + edit + "\\n" + PROGRAM.substring(middle);
      long start = System.nanoTime();
      String answer =
          exchange(
              "'method':'textDocument/didChange','params':{'textDocument':{'uri':'untitled:a','version':"
                  + (edit + 1)
                  + "},'contentChanges':[{'text':'"
                  + text
                  + "'}]}");
      millis[edit] = (System.nanoTime() - start) / 1e6;
      if (answer.contains("SyntaxError") != line.contains("(")) {
        throw new IOException("wrong diagnostics for " + line + ": " + answer);
      }
    }
    Arrays.sort(millis);
    return millis;
  }

  /**
   * Sends the members of a message, written with single quotes, and gives the next message back.
   */
  private String exchange(String members) throws IOException {
    String message = ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"');
    server
        .getOutputStream()
        .write(("Content-Length: " + message.length() + "\r\n\r\n" + message).getBytes(UTF_8));
    server.getOutputStream().flush();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = server.getInputStream().read();
      if (next < 0) {
        throw new EOFException("the language server ended");
      }
      header.append((char) next);
    }
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    return new String(server.getInputStream().readNBytes(length), UTF_8);
  }
}
