package org.implang.repl;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.implang.source.Diagnostic;
import org.implang.source.DiagnosticRenderer;

/**
 * Where a shell writes.
 *
 * @param errors takes a message without its last line end
 * @param colorsInput whether the line being edited has colours
 */
public record Screen(
    Writer out, Consumer<String> errors, boolean colorsErrors, boolean colorsInput) {
  void report(Diagnostic diagnostic) {
    errors.accept(DiagnosticRenderer.render(diagnostic, colorsErrors).stripTrailing());
  }

  void println(String line) throws IOException {
    out.append(line).append('\n');
  }
}
