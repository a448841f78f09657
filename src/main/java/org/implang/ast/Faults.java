package org.implang.ast;

import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Span;
import org.implang.value.Fault;

/** Gives a place to the fault of an operation, which knows only its values. */
public final class Faults {
  private Faults() {}

  public static Diagnostic at(Span place, Fault fault) {
    return Diagnostic.of(Code.valueOf(fault.reason().name()), place, fault.message())
        .withLabel(fault.label())
        .withHelp(fault.help());
  }
}
