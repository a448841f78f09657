package org.implang.interpret;

import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.Fault;
import org.implang.value.Packed;
import org.implang.value.Value;

/**
 * An expression, ready to run. It gives its value as a {@link Value} or {@link Packed}, whichever
 * its user asks for.
 */
public abstract class Term {
  private final Expr expression;
  private final boolean isHeld;

  // Most operands are variables and literals, which are found by these without a virtual call.
  final int slot;
  final long constant;

  protected Term(Expr expression) {
    this(expression, Expr.UNRESOLVED, Packed.BOXED);
  }

  Term(Expr expression, int slot, long constant) {
    this.expression = expression;
    this.isHeld = Ownership.isHeld(expression);
    this.slot = slot;
    this.constant = constant;
  }

  protected abstract Value evaluate(Frame frame);

  /** A rule that often gives a number overrides this, to spare the box. */
  long evaluatePacked(Frame frame) {
    return frame.pack(evaluate(frame));
  }

  /** Its value, to look at. */
  public final Value valueIn(Frame frame) {
    Value known = slot >= 0 ? frame.box(slot) : null;
    return known != null ? known : evaluate(frame);
  }

  /** Its value. If that is boxed, the caller must unpack it before it evaluates another term. */
  final long packedIn(Frame frame) {
    long known = known(slot, constant, frame);
    return known != Packed.BOXED ? known : evaluatePacked(frame);
  }

  /** The number that a literal or a variable has; boxed for any other term or value. */
  static long known(int slot, long constant, Frame frame) {
    return slot >= 0 ? frame.packed(slot) : constant;
  }

  /** Its value, for a new holder. */
  final Value keptFrom(Frame frame) {
    return kept(valueIn(frame));
  }

  final Value kept(Value value) {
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
