package org.implang.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Preset;
import org.implang.ast.Scope;
import org.implang.value.Packed;
import org.implang.value.Semantics;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The state of the top level, or of one call. Numbers are kept {@link Packed}, and every other
 * value in a box beside its slot.
 */
public final class Frame {
  private static final Value[] NO_BOXES = {};

  private final Scope scope;
  private final Semantics semantics;
  private final long[] slots;
  private final int depth;
  private @Nullable Value[] boxes = NO_BOXES;
  private @Nullable Value passing;
  private @Nullable Value result;

  public Frame(Scope scope, int depth) {
    this.scope = scope;
    this.semantics = scope.semantics();
    this.slots = new long[scope.size()];
    this.depth = depth;
  }

  public Scope scope() {
    return scope;
  }

  public Semantics semantics() {
    return semantics;
  }

  /** How many calls are in progress; 0 at the top level. */
  public int depth() {
    return depth;
  }

  /** The value in a slot, or null before its first assignment. */
  public @Nullable Value get(int slot) {
    return slots[slot] == Packed.BOXED ? box(slot) : Packed.toValue(slots[slot]);
  }

  public void set(int slot, @Nullable Value value) {
    long number = Packed.of(value);
    if (number != Packed.BOXED) {
      setNumber(slot, number);
      return;
    }
    if (slot >= boxes.length) {
      boxes = new Value[slots.length];
    }
    slots[slot] = Packed.BOXED;
    boxes[slot] = value;
  }

  long packed(int slot) {
    return slots[slot];
  }

  /** The value in a slot, or null if it has none or a packed number. */
  @Nullable Value box(int slot) {
    return slot < boxes.length ? boxes[slot] : null;
  }

  boolean hasBoxes() {
    return boxes.length > 0;
  }

  void setNumber(int slot, long number) {
    if (slots[slot] == Packed.BOXED && slot < boxes.length) {
      boxes[slot] = null;
    }
    slots[slot] = number;
  }

  /** Packs the value of a term. One that stays boxed waits here for the next {@link #unpack}. */
  long pack(Value value) {
    long packed = Packed.of(value);
    if (packed == Packed.BOXED) {
      passing = value;
    }
    return packed;
  }

  /** The value that was packed last, or that of any packed number. */
  Value unpack(long packed) {
    if (packed != Packed.BOXED) {
      return Packed.toValue(packed);
    }
    Value value = Objects.requireNonNull(passing);
    passing = null;
    return value;
  }

  /** What the call has returned, if anything. */
  public @Nullable Value result() {
    return result;
  }

  public void setResult(@Nullable Value value) {
    result = value;
  }

  /** The variables that have a value, in order. The values stay as they are now. */
  public List<Preset> snapshot() {
    List<Preset> state = new ArrayList<>();
    for (Variable variable : scope.variables()) {
      Value value = get(variable.slot());
      if (value != null) {
        state.add(new Preset(variable, value));
      }
    }
    return state;
  }
}
