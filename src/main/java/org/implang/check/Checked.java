package org.implang.check;

import java.util.List;
import org.implang.ast.Program;
import org.implang.source.Diagnostic;

/**
 * A program and its static errors, in source order. With errors the program is still whole, for an
 * editor to look at, but must not run: a call that fits no function may stay unresolved.
 */
public record Checked(Program program, List<Diagnostic> errors) {
  public Checked {
    errors = List.copyOf(errors);
  }
}
