package org.implang.interpret;

import org.implang.ast.Expr;
import org.implang.value.Arithmetic;
import org.implang.value.BinaryOp;
import org.implang.value.Comparison;
import org.implang.value.Fault;
import org.implang.value.Joining;
import org.implang.value.Semantics;
import org.implang.value.UnaryOp;
import org.implang.value.Value;

/** The rules for operators: the order of their operands, and the place of their faults. */
final class Operations {
  private Operations() {}

  static Term binary(Expr.Binary binary, Term left, Term right) {
    if (binary.op().isArithmetic()) {
      return new Calculation(binary, left, right);
    }
    if (binary.op().isComparison()) {
      return new Test(binary, left, right);
    }
    return new Binary(binary, left, right);
  }

  static final class Unary extends Term {
    private final UnaryOp op;
    private final Term operand;

    Unary(Expr.Unary unary, Term operand) {
      super(unary);
      this.op = unary.op();
      this.operand = operand;
    }

    @Override
    protected Value evaluate(Frame frame) {
      try {
        return op.apply(operand.valueIn(frame), frame.semantics());
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }

  /** The rule for any binary operator. The subclasses are shorter ways to the same result. */
  private static class Binary extends Term {
    final BinaryOp op;
    final Term left;
    final Term right;

    Binary(Expr.Binary binary, Term left, Term right) {
      super(binary);
      this.op = binary.op();
      this.left = left;
      this.right = right;
    }

    @Override
    protected Value evaluate(Frame frame) {
      Semantics semantics = frame.semantics();
      Value first = left.valueIn(frame);
      if (op.isDecidedBy(first, semantics)) {
        return semantics.truth(op == BinaryOp.OR);
      }
      try {
        return op.apply(first, right.valueIn(frame), semantics);
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }

  private static final class Calculation extends Binary {
    Calculation(Expr.Binary binary, Term left, Term right) {
      super(binary, left, right);
    }

    @Override
    protected Value evaluate(Frame frame) {
      try {
        return Arithmetic.apply(op, left.valueIn(frame), right.valueIn(frame), frame.semantics());
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }

  private static final class Test extends Binary {
    Test(Expr.Binary binary, Term left, Term right) {
      super(binary, left, right);
    }

    @Override
    protected Value evaluate(Frame frame) {
      return frame.semantics().truth(holds(frame));
    }

    @Override
    public boolean holds(Frame frame) {
      try {
        return Comparison.holds(op, left.valueIn(frame), right.valueIn(frame));
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }

  /** The right side of {@code v = v # e}, which may grow {@code v} in place. */
  static final class Extension extends Binary {
    Extension(Expr.Binary binary, Term left, Term right) {
      super(binary, left, right);
    }

    @Override
    protected Value evaluate(Frame frame) {
      try {
        return Joining.extend(op, left.valueIn(frame), right.valueIn(frame), frame.semantics());
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }
}
