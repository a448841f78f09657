package org.implang.compile;

/** The kinds that an expression, a variable or the result of a function has been found to take. */
final class Cell {
  private int kinds;
  private boolean isSettled;

  int kinds() {
    return kinds;
  }

  Rep rep() {
    return Rep.of(kinds);
  }

  /** Adds kinds unless it is settled, and answers whether any was new. */
  boolean widen(int more) {
    int before = kinds;
    kinds |= isSettled ? 0 : more;
    return kinds != before;
  }

  /** Closes it to guesses, if it knows of any value. */
  void settleIfKnown() {
    isSettled = Kinds.any(kinds, Kinds.ALL);
  }
}
