package org.implang.check;

import java.util.List;
import org.implang.ast.Program;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Span;

/** Warns of a program with no statements. */
final class EmptyProgram {
  private EmptyProgram() {}

  static void find(Program program, List<Diagnostic> warnings) {
    if (program.body().isEmpty() && program.functions().isEmpty()) {
      Span start = program.source().span(0, 0);
      warnings.add(
          Diagnostic.of(Code.EMPTY_PROGRAM, start, "the program has no statements")
              .withHelp(
                  "if you have written some, save the file, and see that they are not in a comment"));
    }
  }
}
