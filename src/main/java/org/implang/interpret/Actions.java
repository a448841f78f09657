package org.implang.interpret;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.implang.value.Fault;
import org.jspecify.annotations.Nullable;

/** The rules for blocks and for the statements that change no variable. */
final class Actions {
  private Actions() {}

  /** Runs statements in order, and places what goes wrong in a statement itself. */
  static final class Block extends Action {
    private final Interpreter interpreter;
    private final List<Stmt> statements;
    private final Action[] actions;

    Block(Interpreter interpreter, List<Stmt> statements, Action[] actions) {
      this.interpreter = interpreter;
      this.statements = statements;
      this.actions = actions;
    }

    @Override
    public boolean execute(Frame frame) {
      int next = 0;
      try {
        while (next < actions.length) {
          if (actions[next].execute(frame)) {
            return true;
          }
          next++;
        }
        return false;
      } catch (Fault fault) {
        throw Failures.of(fault, statements.get(next), frame);
      } catch (OutOfMemoryError | StackOverflowError exhausted) {
        interpreter.noteExhaustedAt(statements.get(next));
        throw exhausted;
      }
    }
  }

  static final class Skip extends Action {
    @Override
    public boolean execute(Frame frame) {
      return false;
    }
  }

  static final class If extends Action {
    private final Term condition;
    private final Action then;
    private final Action otherwise;

    If(Term condition, Action then, Action otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public boolean execute(Frame frame) {
      return condition.holds(frame) ? then.execute(frame) : otherwise.execute(frame);
    }
  }

  static final class While extends Action {
    private final Term condition;
    private final Action body;
    private final Meter meter;

    While(Term condition, Action body, Meter meter) {
      this.condition = condition;
      this.body = body;
      this.meter = meter;
    }

    @Override
    public boolean execute(Frame frame) {
      while (condition.holds(frame)) {
        meter.step();
        if (body.execute(frame)) {
          return true;
        }
      }
      return false;
    }
  }

  static final class Print extends Action {
    private final Interpreter interpreter;
    private final Stmt.Print print;
    private final Term[] values;

    Print(Interpreter interpreter, Stmt.Print print, Term[] values) {
      this.interpreter = interpreter;
      this.print = print;
      this.values = values;
    }

    @Override
    public boolean execute(Frame frame) {
      interpreter.print(print, Term.valuesIn(values, frame));
      return false;
    }
  }

  static final class Assert extends Action {
    private final Stmt.Assert assertion;
    private final Term condition;

    Assert(Stmt.Assert assertion, Term condition) {
      this.assertion = assertion;
      this.condition = condition;
    }

    @Override
    public boolean execute(Frame frame) {
      if (!condition.holds(frame)) {
        throw Failures.assertion(assertion, frame);
      }
      return false;
    }
  }

  /** A call of a function, which need not return a value. */
  static final class Perform extends Action {
    private final Effect call;

    Perform(Effect call) {
      this.call = call;
    }

    @Override
    public boolean execute(Frame frame) {
      call.perform(frame);
      return false;
    }
  }

  /** A call of a built-in whose value is dropped. */
  static final class Discard extends Action {
    private final Term call;

    Discard(Term call) {
      this.call = call;
    }

    @Override
    public boolean execute(Frame frame) {
      call.valueIn(frame);
      return false;
    }
  }

  static final class Return extends Action {
    private final @Nullable Term value;
    private final boolean returnsVariable;

    Return(Stmt.Return exit, @Nullable Term value) {
      this.value = value;
      this.returnsVariable = exit.value() instanceof Expr.Variable;
    }

    @Override
    public boolean execute(Frame frame) {
      if (value != null) {
        frame.setResult(
            returnsVariable ? Ownership.returned(value.valueIn(frame)) : value.keptFrom(frame));
      }
      return true;
    }
  }
}
