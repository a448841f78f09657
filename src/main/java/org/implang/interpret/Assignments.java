package org.implang.interpret;

import static org.implang.value.Packed.BOXED;
import static org.implang.value.PackedOperations.position;

import org.implang.ast.Expr;
import org.implang.value.ArrayValue;
import org.implang.value.Indexing;
import org.implang.value.Packed;
import org.implang.value.PackedOperations;
import org.implang.value.Type;
import org.implang.value.Unboxed;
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
      long packed = value.packedIn(frame);
      if (Packed.suits(packed, type)) {
        frame.setNumber(slot, packed);
      } else {
        Value given = value.kept(frame.unpack(packed));
        frame.set(slot, type.admit(given, frame.box(slot), frame.semantics()));
      }
      return false;
    }
  }

  /** Evaluates the indexes, then the value, and then stores. */
  static class Store extends Action {
    private final Interpreter interpreter;
    final Expr.Variable target;
    private final Term array;
    private final Term[] indexes;
    final Term value;

    Store(Interpreter interpreter, Expr.Variable target, Term[] indexes, Term value) {
      this.interpreter = interpreter;
      this.target = target;
      this.array = new Terms.Variable(target);
      this.indexes = indexes;
      this.value = value;
    }

    @Override
    public boolean execute(Frame frame) {
      store(Term.valuesIn(indexes, frame), value.keptFrom(frame), frame);
      return false;
    }

    final void store(Value[] path, Value element, Frame frame) {
      frame.set(
          target.slot(),
          Indexing.store(array.valueIn(frame), target.type(), path, element, frame.semantics()));
      interpreter.stored(path);
    }
  }

  /** A shorter way for {@code v[i] = e} and {@code m[i][j] = e}, which nobody hears of. */
  static final class PlainStore extends Store {
    private final int slot;
    private final @Nullable Term rowIndex;
    private final Term index;

    PlainStore(Interpreter interpreter, Expr.Variable target, Term[] indexes, Term value) {
      super(interpreter, target, indexes, value);
      this.slot = target.slot();
      this.rowIndex = indexes.length == 2 ? indexes[0] : null;
      this.index = indexes[indexes.length - 1];
    }

    @Override
    public boolean execute(Frame frame) {
      long row = rowIndex == null ? BOXED : rowIndex.packedIn(frame);
      Value boxedRow = (rowIndex != null && row == BOXED) ? frame.unpack(row) : null;
      long place = index.packedIn(frame);
      Value boxedPlace = place == BOXED ? frame.unpack(place) : null;
      long number = value.packedIn(frame);
      Value element = number == BOXED ? value.kept(frame.unpack(number)) : null;
      if (!trySet(frame.box(slot), row, position(place), number, element)) {
        Value last = valueOf(place, boxedPlace);
        Value[] path =
            rowIndex == null ? new Value[] {last} : new Value[] {valueOf(row, boxedRow), last};
        store(path, valueOf(number, element), frame);
      }
      return false;
    }

    private boolean trySet(
        @Nullable Value whole, long row, int position, long number, @Nullable Value element) {
      if (!(whole instanceof ArrayValue root)
          || (target.type() == Type.SIZED_INT_ARRAY && !Packed.isInt(number))) {
        return false;
      }
      ArrayValue array = rowIndex == null ? root : Unboxed.rowToChange(root, position(row));
      return element == null
          ? PackedOperations.trySet(array, position, number)
          : Unboxed.trySet(array, position, element);
    }

    private static Value valueOf(long packed, @Nullable Value boxed) {
      return boxed != null ? boxed : Packed.toValue(packed);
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
