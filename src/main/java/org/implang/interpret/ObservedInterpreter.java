package org.implang.interpret;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.value.Value;

/** The interpreter, telling an observer what it does. */
public final class ObservedInterpreter extends Interpreter {
  private final Observer observer;

  public ObservedInterpreter(Program program, Host host, Observer observer) {
    super(program, host);
    this.observer = observer;
  }

  @Override
  protected Action action(Stmt statement) {
    Action action = super.action(statement);
    return new Action() {
      @Override
      public boolean execute(Frame frame) {
        observer.started(statement, frame);
        boolean returned = action.execute(frame);
        observer.finished(statement, frame);
        return returned;
      }
    };
  }

  @Override
  protected Term condition(Stmt statement, Expr condition) {
    Term term = super.condition(statement, condition);
    return new Term(condition) {
      @Override
      protected Value evaluate(Frame frame) {
        return term.valueIn(frame);
      }

      @Override
      public boolean holds(Frame frame) {
        boolean outcome = term.holds(frame);
        observer.tested(statement, outcome, frame);
        return outcome;
      }
    };
  }

  @Override
  protected Action bodyOf(Expr.Call call, Function function) {
    Action body = super.bodyOf(call, function);
    return new Action() {
      @Override
      public boolean execute(Frame callee) {
        observer.entered(call, function, callee);
        boolean returned = body.execute(callee);
        observer.left(call, function, callee);
        return returned;
      }
    };
  }

  @Override
  boolean hearsOfStores() {
    return true;
  }

  @Override
  void stored(Value[] indexes) {
    observer.stored(List.of(indexes));
  }
}
