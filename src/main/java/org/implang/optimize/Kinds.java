package org.implang.optimize;

import static org.implang.ast.Samples.sample;

import java.util.List;
import org.implang.value.BinaryOp;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Kind;
import org.implang.value.Semantics;
import org.implang.value.Type;
import org.implang.value.UnaryOp;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the kinds of its operands say about an operation. Like the checker, it finds out by trying
 * the operation on samples. A null kind is an unknown one, and clashes with nothing.
 */
final class Kinds {
  private Kinds() {}

  static boolean isNumber(@Nullable Kind kind) {
    return kind != null && kind.isNumber();
  }

  static boolean isSequence(@Nullable Kind kind) {
    return kind == Kind.ARRAY || kind == Kind.STRING;
  }

  static boolean isTruth(@Nullable Kind kind, Semantics semantics) {
    return kind != null && semantics.isTruth(sample(kind));
  }

  /** The kind of the result, or null if the operand clashes or is unknown. */
  static @Nullable Kind of(UnaryOp op, @Nullable Kind operand, Semantics semantics) {
    try {
      return operand == null ? null : op.apply(sample(operand), semantics).kind();
    } catch (Fault fault) {
      Folding.keepInterrupt(fault);
      return null;
    }
  }

  /** The kind of the result, or null if the operands clash or leave it open. */
  static @Nullable Kind of(
      BinaryOp op, @Nullable Kind left, @Nullable Kind right, Semantics semantics) {
    if (left == null || right == null || op == BinaryOp.MATRIX_PRODUCT) {
      if (op == BinaryOp.JOIN && (left == Kind.STRING || right == Kind.STRING)) {
        return Kind.STRING;
      }
      boolean onTruths = op.isLogical() && (isTruth(left, semantics) || isTruth(right, semantics));
      return op.isComparison() || onTruths ? semantics.truthKind() : null;
    }
    try {
      return op.apply(sample(left), sample(right), semantics).kind();
    } catch (Fault fault) {
      Folding.keepInterrupt(fault);
      return null;
    }
  }

  static @Nullable Kind of(Builtin builtin, List<Known> arguments, Semantics semantics) {
    if (!builtin.isPure()) {
      return builtin == Builtin.EOF ? semantics.truthKind() : null;
    }
    Kind first = arguments.get(0).kind();
    Kind last = arguments.get(arguments.size() - 1).kind();
    Kind realIfAnyIs = first == Kind.REAL || last == Kind.REAL ? Kind.REAL : null;
    return switch (builtin) {
      case LENGTH, FLOOR, CEIL, INT -> Kind.INT;
      case SQRT, EXP, LOG, SIN, COS, REAL -> Kind.REAL;
      case ARRAY, TRANSPOSE -> Kind.ARRAY;
      case STRING -> Kind.STRING;
      case SLICE, ABS -> first;
      case MIN, MAX -> first == last ? first : realIfAnyIs;
      case POW -> realIfAnyIs;
      case READ, EOF -> null;
    };
  }

  static boolean clash(
      BinaryOp op, @Nullable Kind left, @Nullable Kind right, Semantics semantics) {
    if (left == null || right == null) {
      return false;
    }
    return op == BinaryOp.MATRIX_PRODUCT
        ? left != Kind.ARRAY || right != Kind.ARRAY
        : of(op, left, right, semantics) == null;
  }

  static boolean clash(Builtin builtin, List<Known> arguments, Semantics semantics) {
    Value[] samples = new Value[arguments.size()];
    boolean anyIsKnown = false;
    for (int i = 0; i < samples.length; i++) {
      Kind kind = arguments.get(i).kind();
      Kind suitable = builtin == Builtin.SLICE && i == 0 ? Kind.STRING : Kind.INT;
      samples[i] = sample(kind == null ? suitable : kind);
      anyIsKnown |= kind != null;
    }
    try {
      if (anyIsKnown) {
        builtin.apply(samples, semantics);
      }
      return false;
    } catch (Fault fault) {
      Folding.keepInterrupt(fault);
      return fault.reason() == Fault.Reason.TYPE_MISMATCH;
    }
  }

  /** Whether a variable of this type can hold no value of this kind. */
  static boolean clash(Type type, @Nullable Kind kind, Semantics semantics) {
    return kind != null
        && type.kind() != null
        && type.kind() != kind
        && Folding.admitted(type, sample(kind), semantics) == null;
  }
}
