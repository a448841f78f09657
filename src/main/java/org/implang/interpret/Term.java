package org.implang.interpret;

import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.Fault;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** An expression, ready to run. */
public abstract class Term {
  private final Expr expression;
  private final boolean isHeld;

  // Most operands are variables and literals, so valueIn finds those without a virtual call.
  final int slot;
  final @Nullable Value constant;

  protected Term(Expr expression) {
    this(expression, Expr.UNRESOLVED, null);
  }

  Term(Expr expression, int slot, @Nullable Value constant) {
    this.expression = expression;
    this.isHeld = Ownership.isHeld(expression);
    this.slot = slot;
    this.constant = constant;
  }

  protected abstract Value evaluate(Frame frame);

  /** Its value, to look at. */
  public final Value valueIn(Frame frame) {
    Value known = known(slot, constant, frame);
    return known != null ? known : evaluate(frame);
  }

  /** The value of a literal or an assigned variable, and null for any other term. */
  static @Nullable Value known(int slot, @Nullable Value constant, Frame frame) {
    return slot >= 0 ? frame.get(slot) : constant;
  }

  /** Its value, for a new holder. */
  final Value keptFrom(Frame frame) {
    Value value = valueIn(frame);
    return isHeld && value instanceof ArrayValue array ? array.share() : value;
  }

  /** How it comes out as a condition. */
  public boolean holds(Frame frame) {
    Value value = valueIn(frame);
    try {
      return frame.semantics().holds(value);
    } catch (Fault fault) {
      throw failure(fault, frame);
    }
  }

  /** Places the fault of this term's own operation. */
  final RunFailure failure(Fault fault, Frame frame) {
    return Failures.of(fault, expression, frame);
  }

  /** Evaluates terms from left to right. */
  static Value[] valuesIn(Term[] terms, Frame frame) {
    Value[] values = new Value[terms.length];
    for (int i = 0; i < terms.length; i++) {
      values[i] = terms[i].valueIn(frame);
    }
    return values;
  }
}
