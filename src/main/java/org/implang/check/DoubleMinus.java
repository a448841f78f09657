package org.implang.check;

import java.util.List;
import org.implang.ast.ParsedProgram;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Span;

/** Warns of {@code --}, which other languages read as a comment or a decrement. */
final class DoubleMinus {
  private DoubleMinus() {}

  static void find(ParsedProgram parsed, List<Diagnostic> warnings) {
    for (Span span : parsed.style().doubleMinuses()) {
      warnings.add(
          Diagnostic.of(Code.DOUBLE_MINUS, span, "'--' is neither a comment nor a decrement here")
              .withLabel("these are two minus signs, which cancel out")
              .withHelp(
                  "start a comment with '//', and count down with 'x = x - 1'; for two signs,"
                      + " write '- -'"));
    }
  }
}
