package org.implang.check;

import org.implang.ast.Expr;
import org.implang.ast.Faults;
import org.implang.ast.LiteralEvaluator;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Semantics;
import org.implang.value.Value;

/** Evaluates the parsed expression of a {@code --set}, which no program surrounds. */
final class ConstantEvaluator extends LiteralEvaluator {
  ConstantEvaluator(Semantics semantics) {
    super(semantics);
  }

  @Override
  public Value valueOf(Expr expression) {
    try {
      return super.valueOf(expression).share();
    } catch (Fault fault) {
      throw new NotConstant(Faults.at(expression.span(), fault));
    }
  }

  @Override
  protected Value atom(Expr expression) {
    if (expression instanceof Expr.Variable variable) {
      String name = variable.name();
      throw new NotConstant(
          Diagnostic.of(
                  Code.UNDEFINED_VARIABLE, variable.span(), "'" + name + "' is not a constant")
              .withHelp("a string needs quotes that the shell leaves alone: \"'" + name + "'\""));
    }
    if (expression instanceof Expr.Call call) {
      return resultOf(call);
    }
    return ExpressionResolver.inDialect(super.atom(expression), semantics);
  }

  private Value resultOf(Expr.Call call) {
    Builtin builtin = Builtin.named(call.name());
    if (builtin == null || !builtin.isPure()) {
      String message = "'" + call.name() + "' cannot be called before the program starts";
      throw new NotConstant(
          Diagnostic.of(Code.UNKNOWN_FUNCTION, call.nameSpan(), message)
              .withHelp(
                  "a constant has only literals, operators and built-ins that read no input"));
    }
    if (!ExpressionResolver.takes(builtin, call.arguments().size())) {
      throw new NotConstant(CallErrors.wrongCount(call, builtin));
    }
    return builtin.apply(valuesOf(call.arguments()), semantics);
  }
}
