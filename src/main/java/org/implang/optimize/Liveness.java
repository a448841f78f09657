package org.implang.optimize;

import org.implang.ast.Expr;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Stmt;
import org.implang.ast.TreeScanner;

/** Whether each variable's value may yet be read, as the backward walk goes. */
final class Liveness extends FlowTable<Boolean> {
  private final TreeScanner reads =
      new TreeScanner() {
        @Override
        protected void read(Variable variable) {
          set(variable.slot(), true);
        }

        /** A store needs the other elements, and a sized array its old length. */
        @Override
        protected void written(Variable variable, Stmt statement) {
          if (statement instanceof Stmt.Store
              || (statement instanceof Stmt.Assign && variable.type().isSized())) {
            read(variable);
          }
        }
      };

  /** The final state reads every variable of the top level. */
  Liveness(Unit unit) {
    super(unit.scope().size(), unit.showsState());
  }

  boolean isLive(Variable variable) {
    return get(variable.slot());
  }

  /** Steps back over a statement that has no blocks. */
  void passBack(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      set(assign.target().slot(), false);
    } else if (statement instanceof Stmt.Declare declare) {
      set(declare.variable().slot(), false);
    }
    reads.scan(statement);
  }

  void passBack(Expr condition) {
    reads.scan(condition);
  }

  @Override
  Boolean meet(Boolean a, Boolean b) {
    return a || b;
  }

  @Override
  void weaken(Stmt statement) {
    reads.scan(statement);
  }
}
