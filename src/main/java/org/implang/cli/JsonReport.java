package org.implang.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.implang.Diagnostic;
import org.implang.print.Json;

/** The parts of the object that {@code --format json} writes. */
final class JsonReport {
  private JsonReport() {}

  /** The members {@code ok} and {@code diagnostics}. */
  static String verdict(boolean ok, List<Diagnostic> diagnostics) {
    return "\"ok\": "
        + ok
        + ", \"diagnostics\": "
        + diagnostics.stream().map(JsonReport::object).collect(joining(", ", "[", "]"));
  }

  private static String object(Diagnostic diagnostic) {
    return String.join(
        ", ",
        "{\"severity\": " + (diagnostic.isError() ? "\"error\"" : "\"warning\""),
        "\"code\": " + Json.quoted(diagnostic.code()),
        "\"message\": " + Json.quoted(diagnostic.message()),
        "\"help\": " + diagnostic.help().map(Json::quoted).orElse("null"),
        "\"file\": " + Json.quoted(diagnostic.file()),
        "\"line\": " + diagnostic.line(),
        "\"column\": " + diagnostic.column(),
        "\"endLine\": " + diagnostic.endLine(),
        "\"endColumn\": " + diagnostic.endColumn() + "}");
  }

  /**
   * Opens the object and writes the member {@code output} as the program prints. It writes nothing
   * until it must, so that wrong usage leaves no half of an object behind.
   */
  static final class Output extends Writer {
    private final Writer out;
    private String opening = "{\"output\": \"";

    Output(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int from, int count) throws IOException {
      emit(Json.escaped(new String(text, from, count)));
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      emit("\"");
    }

    private void emit(String json) throws IOException {
      out.append(opening).append(json);
      opening = "";
    }
  }
}
