package org.implang.compile;

/**
 * When code is worth compiling.
 *
 * @param warmUp how many loop iterations and blocks a run must pass before anything is, since the
 *     first compilation also loads the compiler
 * @param threshold how often a loop must then have gone round
 * @param stepsPerVisit how far apart its iterations may be on average
 */
record Heat(int warmUp, int threshold, long stepsPerVisit) {
  static final Heat WHEN_HOT = new Heat(2_000, 200, 8_000);
  static final Heat AT_ONCE = new Heat(0, 0, Integer.MAX_VALUE);

  /** Blocks wait longer, so that the loop around one is compiled first and takes it along. */
  int blockThreshold() {
    return 3 * threshold;
  }

  /** Doubles with each failure, so that code whose guesses never settle costs little. */
  long pauseAfter(int failures) {
    return (1L + threshold / 8) << Math.min(failures - 1, 40);
  }
}
