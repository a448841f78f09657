package org.implang.repl;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;

/** The current state, and those that {@code :undo} goes back to. */
final class Timeline {
  private static final int MAX_UNDOS = 1000;

  /** Soft, so that old copies of a large array give way before the heap is full. */
  private final Deque<SoftReference<State>> earlier = new ArrayDeque<>();

  private State current;

  Timeline(State initial) {
    current = initial;
  }

  State current() {
    return current;
  }

  void advance(State next) {
    if (earlier.size() == MAX_UNDOS) {
      earlier.removeLast();
    }
    earlier.push(new SoftReference<>(current));
    current = next;
  }

  void undo() throws Refusal {
    if (earlier.isEmpty()) {
      throw new Refusal("there is nothing to undo");
    }
    State previous = earlier.pop().get();
    if (previous == null) {
      earlier.clear();
      throw new Refusal("the earlier state was dropped, to free memory");
    }
    current = previous;
  }
}
