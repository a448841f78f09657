package org.implang.check;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.ParsedProgram;
import org.implang.ast.Program;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Span;

/** Finds what is allowed and yet probably a mistake, in a program that has no errors. */
public final class Warnings {
  private Warnings() {}

  /** Every warning, in source order. */
  public static List<Diagnostic> all(ParsedProgram parsed, Program program, CheckOptions options) {
    return starred(parsed, program, options);
  }

  /** The warnings of a hang or of an unexpected result, which every run shows. */
  public static List<Diagnostic> starred(
      ParsedProgram parsed, Program program, CheckOptions options) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Span span : parsed.style().doubleMinuses()) {
      warnings.add(Diagnostic.of(Code.DOUBLE_MINUS, span, "'--' is two minus signs here"));
    }
    return SourceOrder.sorted(warnings, parsed.source());
  }
}
