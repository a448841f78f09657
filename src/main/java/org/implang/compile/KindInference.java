package org.implang.compile;

import static org.implang.compile.Kinds.UNKNOWN;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.implang.value.Type;

/**
 * Finds the kinds of each variable and expression of a routine.
 *
 * <p>What the profile has seen flows through assignments and calls until nothing changes. Then the
 * code that has never run is given guesses, which do not touch what is already known.
 */
final class KindInference {
  private final Routine routine;
  private final Routines routines;
  private final Profile profile;
  private final boolean isGuessing;
  private boolean changed;

  private KindInference(Routine routine, Routines routines, Profile profile, boolean isGuessing) {
    this.routine = routine;
    this.routines = routines;
    this.profile = profile;
    this.isGuessing = isGuessing;
  }

  static void infer(Routines routines, Profile profile) {
    untilStable(routines, profile, false);
    for (Routine routine : routines.all()) {
      routine.result().settleIfKnown();
      for (Cell variable : routine.variables().values()) {
        variable.settleIfKnown();
      }
    }
    untilStable(routines, profile, true);
  }

  private static void untilStable(Routines routines, Profile profile, boolean isGuessing) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Routine routine : routines.all()) {
        KindInference pass = new KindInference(routine, routines, profile, isGuessing);
        pass.block(routine.body());
        changed |= pass.changed;
      }
    }
  }

  private void block(List<Stmt> block) {
    for (Stmt statement : block) {
      statement(statement);
    }
  }

  private void statement(Stmt statement) {
    int truth = KindRules.truth(routine.semantics());
    if (statement instanceof Stmt.Assign assign) {
      flow(assign.value(), assign.target().type(), routine.variable(assign.target().slot()));
    } else if (statement instanceof Stmt.Store store) {
      operands(store.indexes());
      infer(store.value(), number());
      widen(routine.variable(store.array().slot()), Kinds.ARRAY);
    } else if (statement instanceof Stmt.Declare declare) {
      declare(declare);
    } else if (statement instanceof Stmt.If branch) {
      infer(branch.condition(), truth);
      block(branch.then());
      block(branch.otherwise());
    } else if (statement instanceof Stmt.While loop) {
      infer(loop.condition(), truth);
      block(loop.body());
    } else if (statement instanceof Stmt.Print print) {
      for (Expr value : print.values()) {
        infer(value, Kinds.ALL);
      }
    } else if (statement instanceof Stmt.Assert assertion) {
      infer(assertion.condition(), truth);
    } else if (statement instanceof Stmt.Invoke invoke) {
      infer(invoke.call(), Kinds.ALL);
    } else if (statement instanceof Stmt.Return exit) {
      if (exit.value() == null) {
        widen(routine.result(), Kinds.NOTHING);
      } else {
        flow(exit.value(), Type.UNDECLARED, routine.result());
      }
    }
  }

  private void declare(Stmt.Declare declare) {
    Type type = declare.variable().type();
    Cell variable = routine.variable(declare.variable().slot());
    if (declare.size() != null) {
      infer(declare.size(), number());
    }
    if (declare.initial() != null) {
      flow(declare.initial(), type, variable);
    } else {
      widen(variable, Kinds.of(type.start()));
    }
  }

  private void flow(Expr value, Type type, Cell target) {
    int known = KindRules.admitted(type, target.kinds() & Kinds.ALL);
    widen(target, KindRules.admitted(type, infer(value, known != UNKNOWN ? known : number())));
  }

  private void widen(Cell cell, int kinds) {
    changed |= cell.widen(kinds);
  }

  /** The kinds of an expression; {@code guess} is what its place suggests. */
  private int infer(Expr expression, int guess) {
    int seen = profile.kindsOf(expression);
    int kinds = expected(expression, guess) | seen;
    if (seen != UNKNOWN && Rep.of(kinds) == Rep.ANY) {
      kinds = seen; // Values of many kinds pass by, but this place has met only these.
    }
    if (kinds == UNKNOWN && isGuessing) {
      kinds = guess;
    }
    routine.setKinds(expression, kinds);
    return kinds;
  }

  private int expected(Expr expression, int guess) {
    if (expression instanceof Expr.Literal literal) {
      return Kinds.of(literal.value());
    }
    if (expression instanceof Expr.Variable variable) {
      Cell cell = routine.variable(variable.slot());
      widen(cell, profile.kindsOf(variable));
      return cell.kinds() & Kinds.ALL;
    }
    if (expression instanceof Expr.Binary binary) {
      return binary(binary, guess);
    }
    if (expression instanceof Expr.Unary unary) {
      return KindRules.unary(unary.op(), infer(unary.operand(), guess), routine.semantics());
    }
    if (expression instanceof Expr.Index index) {
      int target = infer(index.target(), Kinds.ARRAY);
      infer(index.index(), number());
      return Kinds.any(target, Kinds.TEXT) ? Kinds.CHAR : UNKNOWN;
    }
    if (expression instanceof Expr.ArrayLiteral array) {
      operands(array.elements());
      return Kinds.ARRAY;
    }
    return expression instanceof Expr.Call call
        ? call(call)
        : builtin((Expr.BuiltinCall) expression);
  }

  private int binary(Expr.Binary binary, int guess) {
    boolean takesNumbers = binary.op().isArithmetic() || binary.op().isComparison();
    int left =
        infer(binary.left(), takesNumbers ? number() : binary.op().isLogical() ? guess : Kinds.ALL);
    int right = infer(binary.right(), left != UNKNOWN ? left : number());
    return KindRules.binary(binary.op(), left, right, routine.semantics());
  }

  private int call(Expr.Call call) {
    Routine callee = routines.callee(call);
    if (callee == null || callee.parameterCount() != call.arguments().size()) {
      operands(call.arguments());
      return UNKNOWN;
    }
    for (int i = 0; i < callee.parameterCount(); i++) {
      flow(
          call.arguments().get(i),
          routines.function(call).parameters().get(i).type(),
          callee.variable(i));
    }
    return callee.result().kinds() & Kinds.ALL;
  }

  private int builtin(Expr.BuiltinCall call) {
    int first = UNKNOWN;
    int last = UNKNOWN;
    for (int i = 0; i < call.arguments().size(); i++) {
      last = infer(call.arguments().get(i), Kinds.ALL);
      first = i == 0 ? last : first;
    }
    return KindRules.builtin(call.builtin(), first, last, routine.semantics());
  }

  private void operands(List<Expr> operands) {
    for (Expr operand : operands) {
      infer(operand, number());
    }
  }

  private int number() {
    return routine.semantics().realNumbers() ? Kinds.REAL : Kinds.SMALL_INT;
  }
}
