package org.implang.interpret;

import org.implang.ast.Expr;
import org.implang.value.Indexing;
import org.implang.value.Type;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** The rules for the statements that change a variable. */
final class Assignments {
  private Assignments() {}

  static final class Assign extends Action {
    private final int slot;
    private final Type type;
    private final Term value;

    Assign(Expr.Variable target, Term value) {
      this.slot = target.slot();
      this.type = target.type();
      this.value = value;
    }

    @Override
    public boolean execute(Frame frame) {
      Value given = value.keptFrom(frame);
      frame.set(
          slot,
          type == Type.UNDECLARED ? given : type.admit(given, frame.get(slot), frame.semantics()));
      return false;
    }
  }

  /** Evaluates the indexes, then the value, and then stores. */
  static final class Store extends Action {
    private final Interpreter interpreter;
    private final Expr.Variable target;
    private final Term array;
    private final Term[] indexes;
    private final Term value;

    Store(Interpreter interpreter, Expr.Variable target, Term[] indexes, Term value) {
      this.interpreter = interpreter;
      this.target = target;
      this.array = new Terms.Variable(target);
      this.indexes = indexes;
      this.value = value;
    }

    @Override
    public boolean execute(Frame frame) {
      Value[] path = Term.valuesIn(indexes, frame);
      Value element = value.keptFrom(frame);

      frame.set(
          target.slot(),
          Indexing.store(array.valueIn(frame), target.type(), path, element, frame.semantics()));
      interpreter.stored(path);
      return false;
    }
  }

  static final class Declare extends Action {
    private final Expr.Variable variable;
    private final @Nullable Term size;
    private final @Nullable Term initial;

    Declare(Expr.Variable variable, @Nullable Term size, @Nullable Term initial) {
      this.variable = variable;
      this.size = size;
      this.initial = initial;
    }

    @Override
    public boolean execute(Frame frame) {
      Type type = variable.type();
      Value value =
          size == null ? type.start() : Type.zeros(size.valueIn(frame), frame.semantics());
      if (initial != null) {
        value = type.admit(initial.keptFrom(frame), size == null ? null : value, frame.semantics());
      }
      frame.set(variable.slot(), value);
      return false;
    }
  }
}
