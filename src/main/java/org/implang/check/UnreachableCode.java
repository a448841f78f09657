package org.implang.check;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Span;
import org.jspecify.annotations.Nullable;

/** Warns of a block that literals alone rule out, and of code after {@code return}. */
final class UnreachableCode {
  private final Literals literals;
  private final List<Diagnostic> warnings;

  private UnreachableCode(Literals literals, List<Diagnostic> warnings) {
    this.literals = literals;
    this.warnings = warnings;
  }

  static void find(Program program, List<Diagnostic> warnings) {
    for (Routine routine : Routine.all(program)) {
      new UnreachableCode(new Literals(routine.semantics()), warnings).scan(routine.body());
    }
  }

  /** Returns a {@code return} of the block if every path through it meets one. */
  private Stmt.@Nullable Return scan(List<Stmt> block) {
    Stmt.Return exit = null;
    for (Stmt statement : block) {
      if (exit == null) {
        exit = scan(statement);
      } else if (!(statement instanceof Stmt.Skip)) {
        warnings.add(
            warning(statement.span().through(block.get(block.size() - 1).span()), "this code")
                .withRelated(exit.span(), "the function has already returned")
                .withHelp("move it before the 'return', or remove it"));
        break;
      }
    }
    return exit;
  }

  private Stmt.@Nullable Return scan(Stmt statement) {
    if (statement instanceof Stmt.If branch) {
      if (isRuledOut(branch.then(), "this branch", branch.condition(), false)) {
        scan(branch.otherwise());
      } else {
        Stmt.Return exit = scan(branch.then());
        if (!isRuledOut(branch.otherwise(), "this branch", branch.condition(), true)) {
          return scan(branch.otherwise()) == null ? null : exit;
        }
      }
    } else if (statement instanceof Stmt.While loop
        && !isRuledOut(loop.body(), "this loop's body", loop.condition(), false)) {
      scan(loop.body());
    }
    return statement instanceof Stmt.Return exit ? exit : null;
  }

  /** Whether the condition always has the outcome that skips a block; if so, warns of that. */
  private boolean isRuledOut(List<Stmt> block, String what, Expr condition, boolean outcome) {
    if (block.isEmpty() || !literals.isAlways(outcome, condition)) {
      return false;
    }
    warnings.add(
        warning(block.get(0).span().through(block.get(block.size() - 1).span()), what)
            .withRelated(condition.span(), "this is always " + outcome)
            .withHelp("change the condition, or remove the code"));
    return true;
  }

  private static Diagnostic warning(Span code, String what) {
    return Diagnostic.of(Code.UNREACHABLE_CODE, code, what + " can never run");
  }
}
