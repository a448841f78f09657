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
import org.jspecify.annotations.Nullable;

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
    if (binary.op().isLogical() && isTest(left) && isTest(right)) {
      return new Connective(binary, left, right);
    }
    return new Binary(binary, left, right);
  }

  private static boolean isTest(Term term) {
    return term instanceof Test || term instanceof Connective;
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
    private final Term left;
    private final Term right;

    // Copies, which save a dependent load for each operand.
    private final int leftSlot;
    private final int rightSlot;
    private final @Nullable Value leftConstant;
    private final @Nullable Value rightConstant;

    Binary(Expr.Binary binary, Term left, Term right) {
      super(binary);
      this.op = binary.op();
      this.left = left;
      this.right = right;
      this.leftSlot = left.slot;
      this.rightSlot = right.slot;
      this.leftConstant = left.constant;
      this.rightConstant = right.constant;
    }

    final Value left(Frame frame) {
      Value known = known(leftSlot, leftConstant, frame);
      return known != null ? known : left.evaluate(frame);
    }

    final Value right(Frame frame) {
      Value known = known(rightSlot, rightConstant, frame);
      return known != null ? known : right.evaluate(frame);
    }

    @Override
    protected Value evaluate(Frame frame) {
      Semantics semantics = frame.semantics();
      Value first = left(frame);
      if (op.isDecidedBy(first, semantics)) {
        return semantics.truth(op == BinaryOp.OR);
      }
      try {
        return op.apply(first, right(frame), semantics);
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
        return Arithmetic.apply(op, left(frame), right(frame), frame.semantics());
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
        return Comparison.holds(op, left(frame), right(frame));
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }

  /** {@code &&} or {@code ||} between two tests, which cannot be of the wrong kind. */
  private static final class Connective extends Term {
    private final boolean isOr;
    private final Term left;
    private final Term right;

    Connective(Expr.Binary binary, Term left, Term right) {
      super(binary);
      this.isOr = binary.op() == BinaryOp.OR;
      this.left = left;
      this.right = right;
    }

    @Override
    protected Value evaluate(Frame frame) {
      return frame.semantics().truth(holds(frame));
    }

    @Override
    public boolean holds(Frame frame) {
      return left.holds(frame) == isOr ? isOr : right.holds(frame);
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
        return Joining.extend(op, left(frame), right(frame), frame.semantics());
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }
}
