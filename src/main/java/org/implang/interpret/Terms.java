package org.implang.interpret;

import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.IntValue;
import org.implang.value.Value;

/** The rules for literals, variables, elements and built-ins. */
final class Terms {
  private Terms() {}

  static final class Literal extends Term {
    private final Value value;

    Literal(Expr.Literal literal) {
      super(literal, Expr.UNRESOLVED, literal.value());
      this.value = literal.value();
    }

    @Override
    protected Value evaluate(Frame frame) {
      return value;
    }
  }

  static final class Variable extends Term {
    private final Expr.Variable variable;

    Variable(Expr.Variable variable) {
      super(variable, variable.slot(), null);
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
      try {
        return Indexing.get(target.valueIn(frame), index.valueIn(frame), isNested);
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
      try {
        return builtin.apply(valuesIn(arguments, frame), frame.semantics());
      } catch (Fault fault) {
        throw failure(fault, frame);
      }
    }
  }
}
