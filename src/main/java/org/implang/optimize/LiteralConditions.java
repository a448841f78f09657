package org.implang.optimize;

import org.implang.ast.Expr;
import org.implang.ast.LiteralEvaluator;
import org.implang.value.Fault;
import org.implang.value.Semantics;
import org.jspecify.annotations.Nullable;

/** Conditions that have only literals and operators, by which {@code InfiniteLoop} is defined. */
final class LiteralConditions {
  private LiteralConditions() {}

  static boolean isLiteral(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return isLiteral(binary.right()) && isLiteral(binary.left());
    }
    if (expression instanceof Expr.Unary unary) {
      return isLiteral(unary.operand());
    }
    if (expression instanceof Expr.Index index) {
      return isLiteral(index.target()) && isLiteral(index.index());
    }
    if (expression instanceof Expr.ArrayLiteral array) {
      for (Expr element : array.elements()) {
        if (!isLiteral(element)) {
          return false;
        }
      }
      return true;
    }
    return expression instanceof Expr.Literal;
  }

  /** How a condition comes out, or null if it is not literal or if it fails. */
  static @Nullable Boolean outcome(Expr condition, Semantics semantics) {
    if (!isLiteral(condition)) {
      return null;
    }
    try {
      return semantics.holds(new LiteralEvaluator(semantics).valueOf(condition));
    } catch (Fault fault) {
      Folding.keepInterrupt(fault);
      return null;
    }
  }
}
