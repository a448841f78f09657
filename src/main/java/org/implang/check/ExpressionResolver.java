package org.implang.check;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Function;
import org.implang.source.Diagnostic;
import org.implang.value.BoolValue;
import org.implang.value.Builtin;
import org.implang.value.Kind;
import org.implang.value.Semantics;
import org.implang.value.Type;
import org.implang.value.Value;

/** Rebuilds expressions with slots, functions and the dialect's literals, and finds their kinds. */
final class ExpressionResolver implements Expr.Visitor<Resolved> {
  private final Symbols symbols;
  private final FunctionTable functions;
  private final KindRules rules;
  private final Semantics semantics;
  private final List<Diagnostic> errors;

  ExpressionResolver(
      Symbols symbols,
      FunctionTable functions,
      KindRules rules,
      Semantics semantics,
      List<Diagnostic> errors) {
    this.symbols = symbols;
    this.functions = functions;
    this.rules = rules;
    this.semantics = semantics;
    this.errors = errors;
  }

  /** What a literal means in a dialect. */
  static Value inDialect(Value literal, Semantics semantics) {
    if (literal instanceof BoolValue bool) {
      return semantics.truth(bool.value());
    }
    boolean becomesReal = semantics.realNumbers() && literal.kind() == Kind.INT;
    return becomesReal ? Type.REAL.admit(literal, null, semantics) : literal;
  }

  List<Resolved> all(List<Expr> expressions) {
    List<Resolved> resolved = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      resolved.add(expression.accept(this));
    }
    return resolved;
  }

  /** The variable that a name means at this point of the walk. */
  Symbol symbolOf(Variable variable) {
    Symbol symbol = symbols.mention(variable.name(), variable.span());
    return symbol.replaced == null ? symbol : symbol.replaced;
  }

  /** The variable that a declaration makes, which its name means from here on. */
  Symbol declare(Variable variable) {
    Symbol symbol = symbols.mention(variable.name(), variable.span());
    symbol.replaced = null;
    return symbol;
  }

  @Override
  public Resolved visitLiteral(Expr.Literal literal) {
    Value value = inDialect(literal.value(), semantics);
    boolean isSame = value.kind() == literal.value().kind();
    return new Resolved(isSame ? literal : new Expr.Literal(value, literal.span()), value.kind());
  }

  @Override
  public Resolved visitVariable(Variable variable) {
    Symbol symbol = symbolOf(variable);
    return new Resolved(symbol.at(variable.span()), symbol.certainType().kind());
  }

  @Override
  public Resolved visitArrayLiteral(Expr.ArrayLiteral array) {
    List<Expr> elements = Resolved.trees(all(array.elements()));
    return new Resolved(new Expr.ArrayLiteral(elements, array.span()), Kind.ARRAY);
  }

  @Override
  public Resolved visitIndex(Expr.Index index) {
    Resolved target = index.target().accept(this);
    Resolved position = index.index().accept(this);
    rules.index(target.kind(), position.kind(), index.span());
    return new Resolved(new Expr.Index(target.tree(), position.tree(), index.span()), null);
  }

  @Override
  public Resolved visitUnary(Expr.Unary unary) {
    Resolved operand = unary.operand().accept(this);
    return new Resolved(
        new Expr.Unary(unary.op(), operand.tree(), unary.span()),
        rules.unary(unary, operand.kind()));
  }

  @Override
  public Resolved visitBinary(Expr.Binary binary) {
    Resolved left = binary.left().accept(this);
    Resolved right = binary.right().accept(this);
    return new Resolved(
        new Expr.Binary(binary.op(), left.tree(), right.tree(), binary.span()),
        rules.binary(binary, left.kind(), right.kind()));
  }

  @Override
  public Resolved visitCall(Expr.Call call) {
    List<Resolved> arguments = all(call.arguments());
    List<Expr> trees = Resolved.trees(arguments);
    int index = functions.indexOf(call.name());
    Builtin builtin = index == Expr.UNRESOLVED ? Builtin.named(call.name()) : null;
    if (builtin != null && takes(builtin, arguments.size())) {
      rules.arguments(builtin, arguments, call.span());
      return new Resolved(new Expr.BuiltinCall(builtin, trees, call.span()), null);
    }
    if (builtin != null) {
      errors.add(CallErrors.wrongCount(call, builtin));
    } else if (index == Expr.UNRESOLVED) {
      functions.reportUnknown(call, symbols.find(call.name()) != null);
    } else if (!functions.isDisputed(call.name())) {
      checkCall(call, functions.get(index), arguments);
    }
    Expr resolved = new Expr.Call(call.name(), call.nameSpan(), index, trees, call.span());
    return new Resolved(resolved, null);
  }

  static boolean takes(Builtin builtin, int arguments) {
    return builtin.minArguments() <= arguments && arguments <= builtin.maxArguments();
  }

  private void checkCall(Expr.Call call, Function function, List<Resolved> arguments) {
    if (arguments.size() != function.parameters().size()) {
      errors.add(CallErrors.wrongCount(call, function));
    } else {
      rules.arguments(function, arguments, call.span());
    }
  }

  @Override
  public Resolved visitBuiltinCall(Expr.BuiltinCall call) {
    throw new IllegalArgumentException("the parser leaves every call unresolved");
  }
}
