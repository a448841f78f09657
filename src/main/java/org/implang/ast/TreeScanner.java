package org.implang.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks a tree in source order. A subclass overrides the hooks for what it looks for. */
public abstract class TreeScanner {
  public final void scan(List<Stmt> block) {
    for (int i = 0; i < block.size(); i++) {
      scan(block.get(i));
    }
  }

  /** Scans the parts of a statement; an override calls this to go further down. */
  public void scan(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      written(assign.target(), assign);
      scan(assign.value());
    } else if (statement instanceof Stmt.Store store) {
      written(store.array(), store);
      scanAll(store.indexes());
      scan(store.value());
    } else if (statement instanceof Stmt.Declare declare) {
      written(declare.variable(), declare);
      scanIfPresent(declare.size());
      scanIfPresent(declare.initial());
    } else if (statement instanceof Stmt.If branch) {
      scan(branch.condition());
      scan(branch.then());
      scan(branch.otherwise());
    } else if (statement instanceof Stmt.While loop) {
      scan(loop.condition());
      scan(loop.body());
    } else if (statement instanceof Stmt.Print print) {
      scanAll(print.values());
    } else if (statement instanceof Stmt.Assert assertion) {
      scan(assertion.condition());
    } else if (statement instanceof Stmt.Invoke invoke) {
      scan(invoke.call());
    } else if (statement instanceof Stmt.Return exit) {
      scanIfPresent(exit.value());
    }
  }

  /** Scans the operands of an expression; an override calls this to go further down. */
  public void scan(Expr expression) {
    if (expression instanceof Expr.Variable variable) {
      read(variable);
    } else if (expression instanceof Expr.Binary binary) {
      scan(binary.left());
      scan(binary.right());
    } else if (expression instanceof Expr.Index index) {
      scan(index.target());
      scan(index.index());
    } else if (expression instanceof Expr.Unary unary) {
      scan(unary.operand());
    } else if (expression instanceof Expr.ArrayLiteral array) {
      scanAll(array.elements());
    } else if (expression instanceof Expr.Call call) {
      scanAll(call.arguments());
    } else if (expression instanceof Expr.BuiltinCall call) {
      scanAll(call.arguments());
    }
  }

  /** Called for a variable in an expression. */
  protected void read(Expr.Variable variable) {}

  /** Called for the variable that a statement assigns, stores into or declares. */
  protected void written(Expr.Variable variable, Stmt statement) {}

  private void scanAll(List<Expr> expressions) {
    for (int i = 0; i < expressions.size(); i++) {
      scan(expressions.get(i));
    }
  }

  private void scanIfPresent(@Nullable Expr expression) {
    if (expression != null) {
      scan(expression);
    }
  }
}
