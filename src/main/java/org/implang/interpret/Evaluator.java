package org.implang.interpret;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.implang.value.ArrayValue;
import org.implang.value.BinaryOp;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.IntValue;
import org.implang.value.Semantics;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Works out expressions, operands from left to right. The operators themselves are defined in
 * {@code value}; this class gives their faults a place.
 *
 * <p>It tests for the kinds of node, commonest first, which is quicker than a visitor.
 */
abstract class Evaluator {
  private final Input input;
  final Output output;

  Evaluator(Host host) {
    this.input = host.input();
    this.output = new Output(host.output(), host.limits().maxOutput());
  }

  /**
   * Calls a function of the program.
   *
   * @param user the assignment or {@code return} whose whole value the call is, if any
   * @return null if it returns no value
   */
  protected abstract @Nullable Value call(Expr.Call call, @Nullable Stmt user, Frame frame);

  /** The value of an expression, to look at. To keep it, use {@link #kept}. */
  protected Value evaluate(Expr expression, Frame frame) {
    if (expression instanceof Expr.Variable variable) {
      return read(variable, frame);
    }
    if (expression instanceof Expr.Literal literal) {
      return literal.value();
    }
    return compound(expression, frame);
  }

  /** The value of an expression, for a new holder. */
  final Value kept(Expr expression, Frame frame) {
    Value value = evaluate(expression, frame);
    return value instanceof ArrayValue array && Ownership.isHeld(expression)
        ? array.share()
        : value;
  }

  /** How a condition comes out. */
  final boolean holds(Expr condition, Frame frame) {
    Value value = evaluate(condition, frame);
    try {
      return frame.semantics().holds(value);
    } catch (Fault fault) {
      throw Failures.of(fault, condition, frame);
    }
  }

  final Value[] evaluateAll(List<Expr> expressions, Frame frame) {
    Value[] values = new Value[expressions.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(expressions.get(i), frame);
    }
    return values;
  }

  final Value resultOf(Expr.Call call, @Nullable Stmt user, Frame frame) {
    Value result = call(call, user, frame);
    if (result == null) {
      throw Failures.missingReturn(call, frame);
    }
    return result;
  }

  final Value read(Expr.Variable variable, Frame frame) {
    Value value = frame.get(variable.slot());
    if (value != null) {
      return value;
    }
    if (frame.semantics().unsetIsZero()) {
      return IntValue.ZERO;
    }
    throw Failures.undefined(variable, frame);
  }

  private Value compound(Expr expression, Frame frame) {
    try {
      if (expression instanceof Expr.Binary binary) {
        return binary(binary, frame);
      }
      if (expression instanceof Expr.Index index) {
        Value target = evaluate(index.target(), frame);
        return Indexing.get(target, evaluate(index.index(), frame), index.isNested());
      }
      if (expression instanceof Expr.Call call) {
        return resultOf(call, null, frame);
      }
      if (expression instanceof Expr.BuiltinCall call) {
        return builtin(call, frame);
      }
      if (expression instanceof Expr.Unary unary) {
        return unary.op().apply(evaluate(unary.operand(), frame), frame.semantics());
      }
      return array((Expr.ArrayLiteral) expression, frame);
    } catch (Fault fault) {
      throw Failures.of(fault, expression, frame);
    }
  }

  private Value binary(Expr.Binary binary, Frame frame) {
    BinaryOp op = binary.op();
    Semantics semantics = frame.semantics();
    Value left = evaluate(binary.left(), frame);
    if (op.isDecidedBy(left, semantics)) {
      return semantics.truth(op == BinaryOp.OR);
    }
    return op.apply(left, evaluate(binary.right(), frame), semantics);
  }

  private Value array(Expr.ArrayLiteral array, Frame frame) {
    Value[] elements = new Value[array.elements().size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = kept(array.elements().get(i), frame);
    }
    return ArrayValue.of(elements);
  }

  private Value builtin(Expr.BuiltinCall call, Frame frame) {
    return call.builtin().isPure()
        ? call.builtin().apply(evaluateAll(call.arguments(), frame), frame.semantics())
        : takeInput(call, frame.semantics());
  }

  /** Does {@code read()} or {@code eof()}. */
  protected Value takeInput(Expr.BuiltinCall call, Semantics semantics) {
    try {
      return call.builtin() == Builtin.READ
          ? input.next(output)
          : semantics.truth(input.isAtEnd(output));
    } catch (Fault fault) {
      throw Failures.at(call.span(), fault);
    }
  }
}
