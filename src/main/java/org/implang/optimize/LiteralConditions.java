package org.implang.optimize;

import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.Semantics;
import org.implang.value.Value;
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
    try {
      return isLiteral(condition) ? semantics.holds(value(condition, semantics)) : null;
    } catch (Fault fault) {
      Folding.keepInterrupt(fault);
      return null;
    }
  }

  private static Value value(Expr expression, Semantics semantics) {
    if (expression instanceof Expr.Binary binary) {
      Value left = value(binary.left(), semantics);
      return binary.op().isDecidedBy(left, semantics)
          ? semantics.truth(semantics.holds(left))
          : binary.op().apply(left, value(binary.right(), semantics), semantics);
    }
    if (expression instanceof Expr.Unary unary) {
      return unary.op().apply(value(unary.operand(), semantics), semantics);
    }
    if (expression instanceof Expr.Index index) {
      Value target = value(index.target(), semantics);
      return Indexing.get(target, value(index.index(), semantics), index.isNested()).share();
    }
    if (expression instanceof Expr.ArrayLiteral array) {
      Value[] elements = new Value[array.elements().size()];
      for (int i = 0; i < elements.length; i++) {
        elements[i] = value(array.elements().get(i), semantics);
      }
      return ArrayValue.of(elements);
    }
    return ((Expr.Literal) expression).value();
  }
}
