package org.implang.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.implang.ast.TreeScanner;

/** The variables and the effects of some statements. */
final class Uses extends TreeScanner {
  private final BitSet variables = new BitSet();
  private final BitSet written = new BitSet();
  private final List<Expr> effects = new ArrayList<>();
  private boolean hasCalls;
  private int loops;

  static Uses in(List<Stmt> statements) {
    Uses uses = new Uses();
    uses.scan(statements);
    return uses;
  }

  static Uses in(Expr expression) {
    Uses uses = new Uses();
    uses.scan(expression);
    return uses;
  }

  BitSet variables() {
    return variables;
  }

  boolean isWritten(int slot) {
    return written.get(slot);
  }

  /** The calls of functions and the reads of input, which must never be done twice. */
  List<Expr> effects() {
    return effects;
  }

  boolean hasCalls() {
    return hasCalls;
  }

  int loops() {
    return loops;
  }

  @Override
  public void scan(Stmt statement) {
    super.scan(statement);
    loops += statement instanceof Stmt.While ? 1 : 0;
  }

  @Override
  public void scan(Expr expression) {
    super.scan(expression);
    hasCalls |= expression instanceof Expr.Call;
    if (expression instanceof Expr.Call
        || (expression instanceof Expr.BuiltinCall call && !call.builtin().isPure())) {
      effects.add(expression);
    }
  }

  @Override
  protected void read(Expr.Variable variable) {
    variables.set(variable.slot());
  }

  @Override
  protected void written(Expr.Variable variable, Stmt statement) {
    variables.set(variable.slot());
    written.set(variable.slot());
  }
}
