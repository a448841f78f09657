package org.implang.interpret;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.source.Diagnostic;

/** The error that ends a run. It collects the calls that led there as it leaves them. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic error;
  private final transient List<Expr.Call> calls = new ArrayList<>();

  public RunFailure(Diagnostic error) {
    super(error.message(), null, false, false);
    this.error = error;
  }

  /** Notes that the error happened inside a call. */
  public RunFailure through(Expr.Call call) {
    calls.add(call);
    return this;
  }

  public Diagnostic diagnostic() {
    Diagnostic diagnostic = error;
    for (String note : CallChain.describe(calls)) {
      diagnostic = diagnostic.withNote(note);
    }
    return diagnostic;
  }
}
