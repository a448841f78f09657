package org.implang.interpret;

import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** A call of a function or a read of input: the parts of an expression that change something. */
public abstract class Effect {
  /** Does it, and gives its value, or null for a call that returns none. */
  public abstract @Nullable Value perform(Frame frame);
}
