package org.implang.value;

/** How much room a string or an array that grows is given. */
final class Capacity {
  /** The most elements of an array, and the most characters of a string. */
  static final int MAX = 100_000_000;

  private static final int LARGE = 1 << 21;

  private Capacity() {}

  /** Large ones grow more slowly, since the old and the new storage must fit the heap together. */
  static int after(int length) {
    return Math.min(MAX, length < LARGE ? Math.max(4, 2 * length) : length + length / 4);
  }
}
