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
  protected boolean execute(Stmt statement, Frame frame) {
    observer.started(statement, frame);
    boolean returned = super.execute(statement, frame);
    observer.finished(statement, frame);
    return returned;
  }

  @Override
  protected boolean test(Stmt statement, Expr condition, Frame frame) {
    boolean outcome = super.test(statement, condition, frame);
    observer.tested(statement, outcome, frame);
    return outcome;
  }

  @Override
  protected void stored(Value[] indexes) {
    observer.stored(List.of(indexes));
  }

  @Override
  protected void invoke(Expr.Call call, Function function, Frame callee) {
    observer.entered(call, function, callee);
    super.invoke(call, function, callee);
    observer.left(call, function, callee);
  }
}
