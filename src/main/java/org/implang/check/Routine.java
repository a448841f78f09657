package org.implang.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Function;
import org.implang.ast.Preset;
import org.implang.ast.Program;
import org.implang.ast.Scope;
import org.implang.ast.Stmt;
import org.implang.ast.TreeScanner;
import org.implang.value.Semantics;

/**
 * The top level or one function: code with a scope of its own.
 *
 * @param given the variables that have a value at its start
 */
record Routine(Scope scope, List<Variable> given, List<Stmt> body, boolean isFunction) {
  /** The top level, then each function. */
  static List<Routine> all(Program program) {
    List<Variable> presets = new ArrayList<>();
    for (Preset preset : program.presets()) {
      presets.add(preset.variable());
    }
    List<Routine> routines = new ArrayList<>();
    routines.add(new Routine(program.scope(), presets, program.body(), false));
    for (Function function : program.functions()) {
      // One that a shell read earlier has had its warnings.
      if (function.span().source().equals(program.source())) {
        routines.add(new Routine(function.scope(), function.parameters(), function.body(), true));
      }
    }
    return routines;
  }

  Semantics semantics() {
    return scope.semantics();
  }

  /** The slots that are given, or that some statement gives a whole value. */
  BitSet assignedSlots() {
    BitSet slots = givenSlots();
    new TreeScanner() {
      @Override
      protected void written(Variable variable, Stmt statement) {
        if (!(statement instanceof Stmt.Store)) {
          slots.set(variable.slot());
        }
      }
    }.scan(body);
    return slots;
  }

  BitSet givenSlots() {
    BitSet slots = new BitSet();
    for (Variable variable : given) {
      slots.set(variable.slot());
    }
    return slots;
  }
}
