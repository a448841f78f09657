package org.implang.optimize;

import java.util.List;
import org.implang.ast.Program;
import org.implang.source.Diagnostic;

/** Refuses a checked program that has a trivial infinite loop. */
public final class Optimizer {
  private Optimizer() {}

  public static Optimized optimize(Program program, int level) {
    return new Optimized(program, level == 0 ? List.of() : infiniteLoops(program), List.of());
  }

  public static Optimized explain(Program program, int level) {
    return optimize(program, level);
  }

  /** The loops that literals alone make endless, in the order of the source. */
  public static List<Diagnostic> infiniteLoops(Program program) {
    return InfiniteLoops.in(program);
  }
}
