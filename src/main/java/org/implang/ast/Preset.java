package org.implang.ast;

import org.implang.ast.Expr.Variable;
import org.implang.value.Value;

/** A value that a variable has when the program starts, from {@code --set} or the shell's state. */
public record Preset(Variable variable, Value value) {
  public Preset {
    value.share();
  }
}
