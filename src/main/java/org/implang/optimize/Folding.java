package org.implang.optimize;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.BigIntValue;
import org.implang.value.BinaryOp;
import org.implang.value.Builtin;
import org.implang.value.Comparison;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.IntValue;
import org.implang.value.Kind;
import org.implang.value.Semantics;
import org.implang.value.Type;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** Works out operations on known values, by the same definitions that a run uses. */
final class Folding {
  private Folding() {}

  /** The values of all the operands, or null if one is unknown. */
  static Value @Nullable [] values(List<Known> operands) {
    Value[] values = new Value[operands.size()];
    for (int i = 0; i < values.length; i++) {
      Value value = operands.get(i).value();
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return values;
  }

  static Value @Nullable [] values(Known left, Known right) {
    Value a = left.value();
    Value b = right.value();
    return a == null || b == null ? null : new Value[] {a, b};
  }

  /** The result of an operator, an index, an array or a pure built-in; null if it fails. */
  static @Nullable Value apply(Expr operation, Value[] operands, Semantics semantics) {
    try {
      if (operation instanceof Expr.Binary binary) {
        return binary.op().apply(operands[0], operands[1], semantics);
      }
      if (operation instanceof Expr.Unary unary) {
        return unary.op().apply(operands[0], semantics);
      }
      if (operation instanceof Expr.Index index) {
        return Indexing.get(operands[0], operands[1], index.isNested());
      }
      return operation instanceof Expr.BuiltinCall call
          ? call.builtin().apply(operands, semantics)
          : ArrayValue.of(operands);
    } catch (Fault fault) {
      keepInterrupt(fault);
      return null;
    }
  }

  /** Whether a call may be tried. Only two built-ins make a huge value out of small ones. */
  static boolean isCheap(Builtin builtin, Value[] arguments) {
    if (builtin == Builtin.ARRAY) {
      return !exceeds(arguments[0], SmallValues.MAX_SIZE / SmallValues.ELEMENT_SIZE);
    }
    if (builtin == Builtin.POW && arguments[0].kind() == Kind.INT) {
      int maxBits = 2 * SmallValues.MAX_SIZE * SmallValues.BITS_PER_DIGIT;
      return !exceeds(arguments[1], maxBits / Math.max(1, bits(arguments[0])));
    }
    return builtin.isPure();
  }

  /** The value as a variable of this type holds it, or null if it cannot. */
  static @Nullable Value admitted(Type type, Value value, Semantics semantics) {
    try {
      return type.admit(value, null, semantics);
    } catch (Fault fault) {
      keepInterrupt(fault);
      return null;
    }
  }

  /** A shared array after a store, or null if the store fails. */
  static @Nullable Value stored(
      Value array, Type type, Value[] indexes, Value element, Semantics semantics) {
    try {
      return Indexing.store(array, type, indexes, element, semantics);
    } catch (Fault fault) {
      keepInterrupt(fault);
      return null;
    }
  }

  /** The value of {@code array a[size]}, or null if that fails or is not small. */
  static @Nullable Value zeros(Value size, Semantics semantics) {
    try {
      return isCheap(Builtin.ARRAY, new Value[] {size}) ? Type.zeros(size, semantics) : null;
    } catch (Fault fault) {
      keepInterrupt(fault);
      return null;
    }
  }

  /** An interrupt that ends an attempt to evaluate is still due to end the run. */
  static void keepInterrupt(Fault fault) {
    if (fault.reason() == Fault.Reason.INTERRUPTED) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean exceeds(Value value, int limit) {
    return value.kind().isNumber()
        && Comparison.holds(BinaryOp.GREATER, value, new IntValue(limit));
  }

  private static int bits(Value integer) {
    return integer instanceof IntValue word
        ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(word.value()))
        : ((BigIntValue) integer).value().bitLength();
  }
}
