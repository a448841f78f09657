package org.implang.check;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Function;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.ast.TreeScanner;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.value.Builtin;

/**
 * Warns of a loop whose body cannot change its condition.
 *
 * <p>The walk numbers the loops as it enters them, and stamps each event with the latest number. An
 * event lies inside a loop that has just ended if its stamp is at least that loop's number.
 */
final class StuckLoop extends TreeScanner {
  private final Routine routine;
  private final boolean callsMayRead;
  private final List<Diagnostic> warnings;
  private final int[] lastWrite;
  private int lastInput;
  private int lastExit;
  private int loops;

  private StuckLoop(Routine routine, boolean callsMayRead, List<Diagnostic> warnings) {
    this.routine = routine;
    this.callsMayRead = callsMayRead;
    this.warnings = warnings;
    this.lastWrite = new int[routine.scope().size()];
  }

  static void find(Program program, List<Diagnostic> warnings) {
    Inputs ofFunctions = new Inputs();
    for (Function function : program.functions()) {
      ofFunctions.scan(function.body());
    }
    for (Routine routine : Routine.all(program)) {
      new StuckLoop(routine, ofFunctions.usesInput, warnings).scan(routine.body());
    }
  }

  @Override
  protected void written(Variable variable, Stmt statement) {
    lastWrite[variable.slot()] = loops;
  }

  @Override
  public void scan(Expr expression) {
    if (expression instanceof Expr.BuiltinCall call
        ? call.builtin() == Builtin.READ
        : callsMayRead && expression instanceof Expr.Call) {
      lastInput = loops;
    }
    if (expression instanceof Expr.Call call && call.function() == Expr.UNRESOLVED) {
      lastExit = loops; // That call is the mistake, and its mend may well end the loop.
    }
    super.scan(expression);
  }

  @Override
  public void scan(Stmt statement) {
    if (statement instanceof Stmt.While loop) {
      int number = ++loops;
      super.scan(loop);
      if (lastExit < number) {
        judge(loop, number);
      }
      return;
    }
    if (statement instanceof Stmt.Return) {
      lastExit = loops;
    }
    super.scan(statement);
  }

  private void judge(Stmt.While loop, int number) {
    Inputs inputs = new Inputs();
    inputs.scan(loop.condition());
    for (Variable variable : inputs.variables) {
      if (lastWrite[variable.slot()] >= number) {
        return;
      }
    }
    boolean dependsOnInput = inputs.usesInput || (inputs.hasCall && callsMayRead);
    // A condition of literals and operators is for InfiniteLoop or UnreachableCode to report.
    boolean isLiteral = inputs.variables.isEmpty() && !inputs.hasCall;
    if (!(dependsOnInput && lastInput >= number)
        && !isLiteral
        && !new Literals(routine.semantics()).isAlways(false, loop.condition())) {
      warnings.add(warning(loop, inputs, lastInput >= number));
    }
  }

  private static Diagnostic warning(Stmt.While loop, Inputs inputs, boolean reads) {
    List<String> names =
        inputs.variables.stream().map(v -> "'" + v.name() + "'").distinct().limit(4).toList();
    Diagnostic warning =
        Diagnostic.of(
            Code.STUCK_LOOP,
            loop.span().through(loop.condition().span()),
            "once this loop starts, " + (reads ? "it reads until that fails" : "it never ends"));
    if (names.isEmpty()) {
      return warning
          .withLabel("nothing in its body changes this condition")
          .withHelp(
              inputs.usesInput
                  ? "call 'read()' in the body"
                  : "test a variable that the body changes");
    }
    return warning
        .withLabel("nothing in its body changes " + String.join(" or ", names))
        .withHelp(
            "assign " + (names.size() == 1 ? names.get(0) : "one of them") + " inside the loop");
  }

  /** What some code depends on. */
  private static final class Inputs extends TreeScanner {
    final List<Variable> variables = new ArrayList<>();
    boolean usesInput;
    boolean hasCall;

    @Override
    public void scan(Expr expression) {
      if (expression instanceof Variable variable) {
        variables.add(variable);
      }
      usesInput |= expression instanceof Expr.BuiltinCall call && !call.builtin().isPure();
      hasCall |= expression instanceof Expr.BuiltinCall || expression instanceof Expr.Call;
      super.scan(expression);
    }
  }
}
