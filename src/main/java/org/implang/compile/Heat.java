package org.implang.compile;

/**
 * When code is worth compiling.
 *
 * @param warmUp how many loop iterations and blocks a run must pass before anything is, since the
 *     first compilation also loads the compiler
 * @param threshold how often a loop must then have gone round
 */
record Heat(int warmUp, int threshold) {
  static final Heat WHEN_HOT = new Heat(2_000, 200);
  static final Heat AT_ONCE = new Heat(0, 0);

  /** Blocks wait longer, so that the loop around one is compiled first and takes it along. */
  int blockThreshold() {
    return 3 * threshold;
  }

  /**
   * Whether interpreting some code takes too little of the time to matter, since the loops inside
   * it take so long. Compiled anew with it, they would have to warm up in the JVM again.
   */
  boolean isDwarfedByInnerLoops(int weight, long nanosPerVisit) {
    return threshold >= WHEN_HOT.threshold && nanosPerVisit > 10_000 + 300L * weight;
  }

  /** Doubles with each failure, so that code whose guesses never settle costs little. */
  long pauseAfter(int failures) {
    return (1L + threshold / 8) << Math.min(failures - 1, 40);
  }
}
