package org.implang.check;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Faults;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.value.ArrayValue;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.Semantics;
import org.implang.value.Value;

/** Evaluates the parsed expression of a {@code --set}, which no program surrounds. */
final class ConstantEvaluator implements Expr.Visitor<Value> {
  private final Semantics semantics;

  ConstantEvaluator(Semantics semantics) {
    this.semantics = semantics;
  }

  Value valueOf(Expr expression) {
    try {
      return expression.accept(this).share();
    } catch (Fault fault) {
      throw new NotConstant(Faults.at(expression.span(), fault));
    }
  }

  private Value[] valuesOf(List<Expr> expressions) {
    Value[] values = new Value[expressions.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf(expressions.get(i));
    }
    return values;
  }

  @Override
  public Value visitLiteral(Expr.Literal literal) {
    return ExpressionResolver.inDialect(literal.value(), semantics);
  }

  @Override
  public Value visitVariable(Expr.Variable variable) {
    String name = variable.name();
    throw new NotConstant(
        Diagnostic.of(Code.UNDEFINED_VARIABLE, variable.span(), "'" + name + "' is not a constant")
            .withHelp("a string needs quotes that the shell leaves alone: \"'" + name + "'\""));
  }

  @Override
  public Value visitArrayLiteral(Expr.ArrayLiteral array) {
    return ArrayValue.of(valuesOf(array.elements()));
  }

  @Override
  public Value visitIndex(Expr.Index index) {
    return Indexing.get(valueOf(index.target()), valueOf(index.index()), index.isNested());
  }

  @Override
  public Value visitUnary(Expr.Unary unary) {
    return unary.op().apply(valueOf(unary.operand()), semantics);
  }

  @Override
  public Value visitBinary(Expr.Binary binary) {
    Value left = valueOf(binary.left());
    if (binary.op().isDecidedBy(left, semantics)) {
      return semantics.truth(semantics.holds(left));
    }
    return binary.op().apply(left, valueOf(binary.right()), semantics);
  }

  @Override
  public Value visitCall(Expr.Call call) {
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

  @Override
  public Value visitBuiltinCall(Expr.BuiltinCall call) {
    throw new IllegalArgumentException("the parser leaves every call unresolved");
  }
}
