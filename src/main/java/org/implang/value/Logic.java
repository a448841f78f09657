package org.implang.value;

/** {@code && || !} on evaluated operands. */
final class Logic {
  private Logic() {}

  static Value apply(BinaryOp op, Value left, Value right, Semantics semantics) {
    if (semantics.isTruth(left) && semantics.isTruth(right)) {
      boolean a = semantics.holds(left);
      boolean b = semantics.holds(right);
      return semantics.truth(op == BinaryOp.AND ? a && b : a || b);
    }
    if (left instanceof ArrayValue && right instanceof ArrayValue) {
      return Elementwise.apply(op, left, right, semantics);
    }
    throw Fault.mismatch(
        op, semantics.truthKind().noun() + " on each side, or two arrays", left, right);
  }

  static Value not(Value operand, Semantics semantics) {
    if (!semantics.isTruth(operand)) {
      throw Fault.mismatch("'!' needs " + semantics.truthKind().noun(), operand);
    }
    return semantics.truth(!semantics.holds(operand));
  }
}
