package org.implang.check;

import java.util.List;
import java.util.Objects;
import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.BinaryOp;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.Semantics;
import org.implang.value.UnaryOp;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** Works out what literals alone decide. Null stands for whatever they do not. */
class Literals {
  /** The longest text of an operation to work out, which bounds the cost of each. */
  private static final int LONGEST_OPERATION = 500;

  final Semantics semantics;

  Literals(Semantics semantics) {
    this.semantics = semantics;
  }

  /** Whether a condition can only come out this way. */
  final boolean isAlways(boolean outcome, Expr condition) {
    if (condition instanceof Expr.Unary unary && unary.op() == UnaryOp.NOT) {
      return isAlways(!outcome, unary.operand());
    }
    if (condition instanceof Expr.Binary binary && binary.op().isLogical()) {
      return outcome == (binary.op() == BinaryOp.OR)
          ? isAlways(outcome, binary.left()) || isAlways(outcome, binary.right())
          : isAlways(outcome, binary.left()) && isAlways(outcome, binary.right());
    }
    Value value = valueOf(condition);
    return value != null && semantics.isTruth(value) && semantics.holds(value) == outcome;
  }

  final @Nullable Value valueOf(Expr expression) {
    if (expression instanceof Expr.Literal literal) {
      return literal.value();
    }
    List<Expr> operands = operandsOf(expression);
    @Nullable Value[] values = new Value[operands.size()];
    boolean allAreKnown = true;
    for (int i = 0; i < values.length; i++) {
      Value value = valueOf(operands.get(i));
      if (i == 0 && value != null && skipsTheRest(expression, value)) {
        return semantics.truth(semantics.holds(value));
      }
      values[i] = value;
      allAreKnown &= value != null;
    }
    if (!allAreKnown || expression instanceof Expr.Call) {
      undecided(expression, values);
      return null;
    }
    try {
      return apply(expression, known(values));
    } catch (Fault fault) {
      failed(expression, fault);
      return null;
    }
  }

  private boolean skipsTheRest(Expr expression, Value first) {
    return expression instanceof Expr.Binary binary && binary.op().isDecidedBy(first, semantics);
  }

  /** Called for an operation that literals do not decide, with the operands that they do. */
  void undecided(Expr operation, @Nullable Value[] operands) {}

  /** Called for an operation that fails on the operands that literals give it. */
  void failed(Expr operation, Fault fault) {}

  private @Nullable Value apply(Expr expression, Value[] operands) {
    if (expression instanceof Expr.ArrayLiteral) {
      return ArrayValue.of(operands);
    }
    if (expression instanceof Expr.Index index) {
      return Indexing.get(operands[0], operands[1], index.isNested());
    }
    if (expression.span().end() - expression.span().start() > LONGEST_OPERATION) {
      return null;
    }
    if (expression instanceof Expr.Unary unary) {
      return unary.op().apply(operands[0], semantics);
    }
    if (expression instanceof Expr.Binary binary) {
      return binary.op().apply(operands[0], operands[1], semantics);
    }
    if (expression instanceof Expr.BuiltinCall call && isCheap(call.builtin())) {
      return call.builtin().apply(operands, semantics);
    }
    return null;
  }

  /** Two built-ins can make a huge value from a short text. */
  private static boolean isCheap(Builtin builtin) {
    return builtin.isPure() && builtin != Builtin.ARRAY && builtin != Builtin.POW;
  }

  private static Value[] known(@Nullable Value[] values) {
    Value[] known = new Value[values.length];
    for (int i = 0; i < known.length; i++) {
      known[i] = Objects.requireNonNull(values[i]);
    }
    return known;
  }

  private static List<Expr> operandsOf(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    if (expression instanceof Expr.Index index) {
      return List.of(index.target(), index.index());
    }
    if (expression instanceof Expr.Unary unary) {
      return List.of(unary.operand());
    }
    if (expression instanceof Expr.ArrayLiteral array) {
      return array.elements();
    }
    if (expression instanceof Expr.BuiltinCall call) {
      return call.arguments();
    }
    return expression instanceof Expr.Call call ? call.arguments() : List.of();
  }
}
