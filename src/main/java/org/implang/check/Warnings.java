package org.implang.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.implang.ast.Dialect;
import org.implang.ast.ParsedProgram;
import org.implang.ast.Program;
import org.implang.source.Diagnostic;

/** Finds what is allowed and yet probably a mistake. */
public final class Warnings {
  private Warnings() {}

  /** Every warning of a program that may have errors, but for those that repeat one. */
  public static List<Diagnostic> all(ParsedProgram parsed, Checked checked, CheckOptions options) {
    Set<Integer> taken = new HashSet<>();
    for (Diagnostic error : checked.errors()) {
      taken.add(SourceOrder.position(error.span(), parsed.source()));
    }
    List<Diagnostic> warnings = all(parsed, checked.program(), options);
    warnings.removeIf(w -> taken.contains(SourceOrder.position(w.span(), parsed.source())));
    return warnings;
  }

  /** Every warning, in source order. */
  public static List<Diagnostic> all(ParsedProgram parsed, Program program, CheckOptions options) {
    List<Diagnostic> warnings = new ArrayList<>(starred(parsed, program, options));
    EmptyProgram.find(program, warnings);
    CertainFailure.find(program, warnings);
    if (!program.dialect().has(Dialect.Switch.UNSET_IS_ZERO)) {
      NeverAssigned.find(program, warnings);
      MaybeUnassigned.find(program, warnings);
    }
    UnreachableCode.find(program, warnings);
    return SourceOrder.sorted(warnings, parsed.source());
  }

  /**
   * The warnings of a hang or of an unexpected result, which every run shows. Each class is loaded
   * only for a program that could earn its warning.
   */
  public static List<Diagnostic> starred(
      ParsedProgram parsed, Program program, CheckOptions options) {
    List<Diagnostic> warnings = new ArrayList<>();
    StuckLoop.find(program, warnings);
    if (program.dialect().has(Dialect.Switch.UNSET_IS_ZERO)) {
      NeverAssigned.find(program, warnings);
    }
    if (!options.settings().isEmpty()) {
      UnusedSetting.find(program, options.settings(), warnings);
    }
    if (!parsed.style().doubleMinuses().isEmpty()) {
      DoubleMinus.find(parsed, warnings);
    }
    if (parsed.source().text().indexOf('/') >= 0) {
      LossyDivision.find(program, warnings);
      if (options.dialect() == null && parsed.dialectName() == null) {
        AmbiguousDivision.find(program, parsed.style(), warnings);
      }
    }
    return SourceOrder.sorted(warnings, parsed.source());
  }
}
