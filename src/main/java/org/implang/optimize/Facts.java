package org.implang.optimize;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Preset;
import org.implang.ast.Stmt;
import org.implang.value.IntValue;
import org.implang.value.Kind;
import org.implang.value.Semantics;
import org.jspecify.annotations.Nullable;

/** The facts about all the variables of a scope, as the forward walk goes. */
final class Facts extends FlowTable<Fact> {
  private final Semantics semantics;
  private final boolean followsState;

  /** Unless it {@code followsState}, it knows only what the declared types say. */
  Facts(Unit unit, boolean followsState) {
    super(unit.scope().size(), new Fact(null, null, false, null));
    this.semantics = unit.semantics();
    this.followsState = followsState;
    for (Variable variable : unit.scope().variables()) {
      if (followsState && semantics.unsetIsZero()) {
        set(variable.slot(), Fact.of(IntValue.ZERO));
      } else if (variable.type().kind() != null) {
        set(variable.slot(), new Fact(null, variable.type().kind(), false, null));
      }
    }
    for (Variable parameter : unit.parameters()) {
      learn(parameter, Fact.assigned(parameter.type().kind()));
    }
    for (Preset preset : unit.presets()) {
      learn(preset.variable(), Fact.of(preset.value()));
    }
  }

  boolean followsState() {
    return followsState;
  }

  Fact of(Variable variable) {
    return get(variable.slot());
  }

  void learn(Variable variable, Fact fact) {
    if (followsState) {
      set(variable.slot(), fact);
    }
  }

  @Override
  Fact meet(Fact a, Fact b) {
    return a.meet(b);
  }

  @Override
  void weaken(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      forget(assign.target(), keepsKind(assign));
    } else if (statement instanceof Stmt.Store store) {
      forget(store.array(), true);
    } else if (statement instanceof Stmt.Declare declare) {
      forget(declare.variable(), false);
    } else if (statement instanceof Stmt.If branch) {
      weaken(branch.then());
      weaken(branch.otherwise());
    } else if (statement instanceof Stmt.While loop) {
      weaken(loop.body());
    }
  }

  private void weaken(List<Stmt> block) {
    for (int i = 0; followsState && i < block.size(); i++) {
      weaken(block.get(i));
    }
  }

  private void forget(Variable variable, boolean keepsKind) {
    Fact old = of(variable);
    boolean staysKnown = keepsKind || old.kind() == variable.type().kind();
    learn(variable, new Fact(null, staysKnown ? old.kind() : null, old.isReadable(), null));
  }

  /** Whether it gives a value of the kind that its variable has, as {@code i = i + 1} does. */
  private boolean keepsKind(Stmt.Assign assign) {
    Kind kind = of(assign.target()).kind();
    return assign.target().type().kind() == null
        && kind != null
        && kindOf(assign.value(), assign.target()) == kind;
  }

  /** The kind of an expression, as far as its literals and one variable decide it. */
  private @Nullable Kind kindOf(Expr expression, Variable trusted) {
    if (expression instanceof Expr.Binary binary) {
      Kind right = kindOf(binary.right(), trusted);
      Kind left = right == null ? null : kindOf(binary.left(), trusted);
      return Kinds.of(binary.op(), left, right, semantics);
    }
    if (expression instanceof Variable variable && variable.slot() == trusted.slot()) {
      return of(trusted).kind();
    }
    return expression instanceof Expr.Literal literal ? literal.value().kind() : null;
  }
}
