package org.implang.interpret;

import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.IntValue;
import org.implang.value.Packed;
import org.implang.value.PackedOperations;
import org.implang.value.Value;

/** The rules for literals, variables, elements and built-ins. */
final class Terms {
  private Terms() {}

  static final class Literal extends Term {
    private final Value value;

    Literal(Expr.Literal literal) {
      super(literal, Expr.UNRESOLVED, Packed.of(literal.value()));
      this.value = literal.value();
    }

    @Override
    protected Value evaluate(Frame frame) {
      return value;
    }

    @Override
    long evaluatePacked(Frame frame) {
      return frame.pack(value);
    }
  }

  static final class Variable extends Term {
    private final Expr.Variable variable;

    Variable(Expr.Variable variable) {
      super(variable, variable.slot(), Packed.BOXED);
      this.variable = variable;
    }

    @Override
    protected Value evaluate(Frame frame) {
      Value value = frame.get(variable.slot());
      if (value == null && !frame.semantics().unsetIsZero()) {
        throw Failures.undefined(variable, frame);
      }
      return value == null ? IntValue.ZERO : value;
    }

    /** As inherited, but here the call of {@code evaluate} is not virtual. */
    @Override
    long evaluatePacked(Frame frame) {
      return frame.pack(evaluate(frame));
    }
  }

  static final class ArrayLiteral extends Term {
    private final Term[] elements;

    ArrayLiteral(Expr.ArrayLiteral array, Term[] elements) {
      super(array);
      this.elements = elements;
    }

    @Override
    protected Value evaluate(Frame frame) {
      Value[] values = new Value[elements.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = elements[i].keptFrom(frame);
      }
      return ArrayValue.of(values);
    }
  }

  static final class Index extends Term {
    private final Term target;
    private final Term index;
    private final boolean isNested;

    Index(Expr.Index element, Term target, Term index) {
      super(element);
      this.target = target;
      this.index = index;
      this.isNested = element.isNested();
    }

    @Override
    protected Value evaluate(Frame frame) {
      return element(target.valueIn(frame), index.packedIn(frame), frame);
    }

    @Override
    long evaluatePacked(Frame frame) {
      Value sequence = target.valueIn(frame);
      long place = index.packedIn(frame);
      long number = PackedOperations.numberAt(sequence, PackedOperations.position(place));
      return number != Packed.BOXED ? number : frame.pack(element(sequence, place, frame));
    }

    private Value element(Value sequence, long place, Frame frame) {
      Value element = PackedOperations.elementAt(sequence, PackedOperations.position(place));
      try {
        return element != null ? element : Indexing.get(sequence, frame.unpack(place), isNested);
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }

  static final class BuiltinCall extends Term {
    private final Builtin builtin;
    private final Term[] arguments;

    BuiltinCall(Expr.BuiltinCall call, Term[] arguments) {
      super(call);
      this.builtin = call.builtin();
      this.arguments = arguments;
    }

    @Override
    protected Value evaluate(Frame frame) {
      return apply(frame, valuesIn(arguments, frame));
    }

    @Override
    long evaluatePacked(Frame frame) {
      if (builtin == Builtin.LENGTH) {
        Value sequence = arguments[0].valueIn(frame);
        long length = PackedOperations.length(sequence);
        return length != Packed.BOXED ? length : frame.pack(apply(frame, sequence));
      }
      return builtin == Builtin.MIN || builtin == Builtin.MAX
          ? extreme(frame)
          : frame.pack(evaluate(frame));
    }

    private long extreme(Frame frame) {
      long a = arguments[0].packedIn(frame);
      if (a == Packed.BOXED) {
        return frame.pack(apply(frame, frame.unpack(a), arguments[1].valueIn(frame)));
      }
      long b = arguments[1].packedIn(frame);
      long result = PackedOperations.extreme(builtin, a, b);
      return result != Packed.BOXED
          ? result
          : frame.pack(apply(frame, frame.unpack(a), frame.unpack(b)));
    }

    private Value apply(Frame frame, Value... values) {
      try {
        return builtin.apply(values, frame.semantics());
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }
}
