package org.implang.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.implang.ast.Function;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.value.Semantics;

/**
 * Finds each loop whose condition is literal and true and whose body has no {@code return}, unless
 * a literal condition also removes the block that it stands in.
 */
final class InfiniteLoops {
  private final Semantics semantics;
  private final List<Diagnostic> errors;

  private InfiniteLoops(Semantics semantics, List<Diagnostic> errors) {
    this.semantics = semantics;
    this.errors = errors;
  }

  static List<Diagnostic> in(Program program) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Function function : program.functions()) {
      new InfiniteLoops(function.scope().semantics(), errors).search(function.body(), true);
    }
    new InfiniteLoops(program.scope().semantics(), errors).search(program.body(), true);
    if (errors.size() > 1) {
      errors.sort(Comparator.comparingInt(error -> error.span().start()));
    }
    return List.copyOf(errors.subList(0, Math.min(errors.size(), Diagnostic.MAX_ERRORS)));
  }

  /** Reports the loops of a block if it is {@code kept}, and says whether it has a return. */
  private boolean search(List<Stmt> block, boolean kept) {
    boolean hasReturn = false;
    for (int i = 0; i < block.size(); i++) {
      Stmt statement = block.get(i);
      if (statement instanceof Stmt.If branch) {
        Boolean holds = LiteralConditions.outcome(branch.condition(), semantics);
        hasReturn |= search(branch.then(), kept && (holds == null || holds));
        hasReturn |= search(branch.otherwise(), kept && (holds == null || !holds));
      } else if (statement instanceof Stmt.While loop) {
        hasReturn |= search(loop, kept);
      } else {
        hasReturn |= statement instanceof Stmt.Return;
      }
    }
    return hasReturn;
  }

  private boolean search(Stmt.While loop, boolean kept) {
    Boolean holds = LiteralConditions.outcome(loop.condition(), semantics);
    boolean hasReturn = search(loop.body(), kept && (holds == null || holds));
    if (kept && holds != null && holds && !hasReturn) {
      errors.add(error(loop));
    }
    return hasReturn;
  }

  private static Diagnostic error(Stmt.While loop) {
    return Diagnostic.of(
            Code.INFINITE_LOOP,
            loop.span().through(loop.condition().span()),
            "this loop never ends")
        .withLabel("its condition is always true")
        .withHelp("test a variable that the body changes; to run it as it is, use -O0");
  }
}
