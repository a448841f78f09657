package org.implang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The {@link Laws} on random programs. {@code -Dimp.programs=200000} tries more of them. */
class OptimizerPropertyTest {
  private static final int PROGRAMS = Integer.getInteger("imp.programs", 3000);
  private static final long FIRST_SEED = Long.getLong("imp.seed", 0);

  private final Map<String, Integer> endings = new TreeMap<>();
  private final Map<Rewrite, Integer> rewrites = new EnumMap<>(Rewrite.class);

  @Test
  void theLawsHoldOnProgramsThatUseEveryRewrite() {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      Laws laws = new Laws(seed);
      try {
        check(laws);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + "\n" + laws + "\n" + e.getMessage(), e);
      }
    }
    assertThat(rewrites).containsOnlyKeys(Rewrite.values());
    assertThat(endings.get("")).as("%s", endings).isBetween(PROGRAMS * 7 / 10, PROGRAMS * 95 / 100);
    assertThat(endings)
        .doesNotContainKey("LimitExceeded")
        .containsKeys(
            "AssertionFailed",
            "DimensionOutOfBounds",
            "DivisionByZero",
            "IndexOutOfBounds",
            "InvalidArgument",
            "ShapeMismatch",
            "TypeMismatch",
            "UndefinedVariable");
  }

  private void check(Laws laws) {
    endings.merge(laws.expected.error(), 1, Integer::sum);
    laws.survivesPrinting();
    for (int level = 1; level <= 2; level++) {
      Optimized optimized = Optimizer.explain(laws.original, level);
      optimized.changes().forEach(change -> rewrites.merge(change.rewrite(), 1, Integer::sum));
      laws.runsTheSame(optimized.program());
      laws.printsTheSame(optimized.program());
      laws.isFinal(optimized.program(), level);
    }
  }
}
