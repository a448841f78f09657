package org.implang.interpret;

import static org.implang.value.Packed.BOXED;

import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.BinaryOp;
import org.implang.value.Comparison;
import org.implang.value.Fault;
import org.implang.value.Joining;
import org.implang.value.PackedOperations;
import org.implang.value.UnaryOp;
import org.implang.value.Unboxed;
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
    if (binary.op().isLogical() && isTest(right)) {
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
    final Term left;
    final Term right;

    // Copies, which save a dependent load for each operand.
    private final int leftSlot;
    private final int rightSlot;
    private final long leftConstant;
    private final long rightConstant;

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

    final long packedLeft(Frame frame) {
      long known = known(leftSlot, leftConstant, frame);
      return known != BOXED ? known : left.evaluatePacked(frame);
    }

    final long packedRight(Frame frame) {
      long known = known(rightSlot, rightConstant, frame);
      return known != BOXED ? known : right.evaluatePacked(frame);
    }

    @Override
    protected Value evaluate(Frame frame) {
      return after(left.valueIn(frame), frame);
    }

    /** The result, once the left operand has its value. */
    final Value after(Value first, Frame frame) {
      return op.isDecidedBy(first, frame.semantics())
          ? frame.semantics().truth(op == BinaryOp.OR)
          : apply(first, right.valueIn(frame), frame);
    }

    final Value apply(Value first, Value second, Frame frame) {
      try {
        return op.apply(first, second, frame.semantics());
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
      return frame.unpack(evaluatePacked(frame));
    }

    @Override
    long evaluatePacked(Frame frame) {
      long a = packedLeft(frame);
      if (a == BOXED) {
        return frame.pack(after(frame.unpack(a), frame));
      }
      long b = packedRight(frame);
      long result = PackedOperations.calculate(op, a, b, frame.semantics());
      return result != BOXED ? result : frame.pack(apply(frame.unpack(a), frame.unpack(b), frame));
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
      long a = packedLeft(frame);
      if (a == BOXED) {
        return compare(frame.unpack(a), right.valueIn(frame), frame);
      }
      long b = packedRight(frame);
      return b == BOXED
          ? compare(frame.unpack(a), frame.unpack(b), frame)
          : PackedOperations.holds(op, a, b);
    }

    private boolean compare(Value first, Value second, Frame frame) {
      try {
        return Comparison.holds(op, first, second);
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }

  /** {@code &&} or {@code ||} before a test. It gives a truth or fails, and so is a test itself. */
  private static final class Connective extends Binary {
    private final boolean isOr;
    private final boolean startsWithTest;

    Connective(Expr.Binary binary, Term left, Term right) {
      super(binary, left, right);
      this.isOr = op == BinaryOp.OR;
      this.startsWithTest = isTest(left);
    }

    @Override
    protected Value evaluate(Frame frame) {
      return frame.semantics().truth(holds(frame));
    }

    @Override
    public boolean holds(Frame frame) {
      boolean first;
      if (startsWithTest) {
        first = left.holds(frame);
      } else {
        Value value = left.valueIn(frame);
        if (!frame.semantics().isTruth(value)) {
          return frame.semantics().holds(after(value, frame));
        }
        first = frame.semantics().holds(value);
      }
      return first == isOr ? isOr : right.holds(frame);
    }
  }

  /** The right side of {@code v = v # [e]}, which needs no array for the one element. */
  static final class Appending extends Binary {
    Appending(Expr.Binary binary, Term left, Term element) {
      super(binary, left, element);
    }

    @Override
    protected Value evaluate(Frame frame) {
      Value whole = left.valueIn(frame);
      Value element = right.keptFrom(frame);
      try {
        return (whole instanceof ArrayValue array && !(element instanceof ArrayValue))
            ? Unboxed.append(array, element)
            : Joining.extend(op, whole, ArrayValue.of(element), frame.semantics());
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
