package org.implang.ast;

import java.util.List;
import org.implang.ast.Expr.Variable;
import org.implang.value.Semantics;

/**
 * The variables of the top level or of one function, and the meaning of its operators.
 *
 * @param variables by slot, which is also the order of the final state; each has the span where the
 *     source first declares or assigns it, or else first reads it
 */
public record Scope(List<Variable> variables, Semantics semantics) {
  /** The scope of a function that is not yet checked. */
  public static final Scope UNRESOLVED = new Scope(List.of(), Dialect.IMP.semantics(false));

  public Scope {
    variables = List.copyOf(variables);
  }

  public int size() {
    return variables.size();
  }
}
