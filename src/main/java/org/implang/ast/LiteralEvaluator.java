package org.implang.ast;

import java.util.List;
import org.implang.value.ArrayValue;
import org.implang.value.Indexing;
import org.implang.value.Semantics;
import org.implang.value.Value;

/** Evaluates an expression of literals and operators, which needs no run. */
public class LiteralEvaluator {
  protected final Semantics semantics;

  public LiteralEvaluator(Semantics semantics) {
    this.semantics = semantics;
  }

  /** The value, unless an operation throws its fault. Every operand comes through here too. */
  public Value valueOf(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      Value left = valueOf(binary.left());
      return binary.op().isDecidedBy(left, semantics)
          ? semantics.truth(semantics.holds(left))
          : binary.op().apply(left, valueOf(binary.right()), semantics);
    }
    if (expression instanceof Expr.Unary unary) {
      return unary.op().apply(valueOf(unary.operand()), semantics);
    }
    if (expression instanceof Expr.Index index) {
      Value target = valueOf(index.target());
      return Indexing.get(target, valueOf(index.index()), index.isNested()).share();
    }
    if (expression instanceof Expr.ArrayLiteral array) {
      return ArrayValue.of(valuesOf(array.elements()));
    }
    return atom(expression);
  }

  /** The value of what is not an operator. Only a subclass takes variables and calls. */
  protected Value atom(Expr expression) {
    return ((Expr.Literal) expression).value();
  }

  protected final Value[] valuesOf(List<Expr> expressions) {
    Value[] values = new Value[expressions.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf(expressions.get(i));
    }
    return values;
  }
}
