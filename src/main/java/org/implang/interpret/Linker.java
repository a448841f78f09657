package org.implang.interpret;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Picks the rule for each node of the syntax tree. Its parts come from the interpreter, which may
 * wrap them.
 */
final class Linker implements Stmt.Visitor<Action>, Expr.Visitor<Term> {
  private final Interpreter interpreter;

  Linker(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  @Override
  public Action visitSkip(Stmt.Skip skip) {
    return new Actions.Skip();
  }

  @Override
  public Action visitAssign(Stmt.Assign assign) {
    Expr.Binary extension = Ownership.selfExtension(assign);
    return new Assignments.Assign(
        assign.target(), extension == null ? usedBy(assign, assign.value()) : inPlace(extension));
  }

  private Term inPlace(Expr.Binary extension) {
    Term whole = term(extension.left());
    Expr element = Ownership.appended(extension);
    return element != null
        ? new Operations.Appending(extension, whole, term(element))
        : new Operations.Extension(extension, whole, term(extension.right()));
  }

  @Override
  public Action visitStore(Stmt.Store store) {
    Term[] indexes = terms(store.indexes());
    Term value = term(store.value());
    return indexes.length <= 2 && !interpreter.hearsOfStores()
        ? new Assignments.PlainStore(interpreter, store.array(), indexes, value)
        : new Assignments.Store(interpreter, store.array(), indexes, value);
  }

  @Override
  public Action visitDeclare(Stmt.Declare declare) {
    Expr size = declare.size();
    Expr initial = declare.initial();
    return new Assignments.Declare(
        declare.variable(),
        size == null ? null : term(size),
        initial == null ? null : term(initial));
  }

  @Override
  public Action visitIf(Stmt.If branch) {
    Term condition = interpreter.condition(branch, branch.condition());
    return new Actions.If(
        condition, interpreter.block(branch.then()), interpreter.block(branch.otherwise()));
  }

  @Override
  public Action visitWhile(Stmt.While loop) {
    return interpreter.loop(loop);
  }

  @Override
  public Action visitPrint(Stmt.Print print) {
    return new Actions.Print(interpreter, print, terms(print.values()));
  }

  @Override
  public Action visitAssert(Stmt.Assert assertion) {
    return new Actions.Assert(assertion, term(assertion.condition()));
  }

  @Override
  public Action visitInvoke(Stmt.Invoke invoke) {
    return invoke.call() instanceof Expr.Call call
        ? new Actions.Perform(call(call, null))
        : new Actions.Discard(term(invoke.call()));
  }

  @Override
  public Action visitReturn(Stmt.Return exit) {
    Expr value = exit.value();
    return new Actions.Return(exit, value == null ? null : usedBy(exit, value));
  }

  @Override
  public Term visitLiteral(Expr.Literal literal) {
    return new Terms.Literal(literal);
  }

  @Override
  public Term visitVariable(Expr.Variable variable) {
    return new Terms.Variable(variable);
  }

  @Override
  public Term visitArrayLiteral(Expr.ArrayLiteral array) {
    return new Terms.ArrayLiteral(array, terms(array.elements()));
  }

  @Override
  public Term visitIndex(Expr.Index index) {
    return new Terms.Index(index, term(index.target()), term(index.index()));
  }

  @Override
  public Term visitUnary(Expr.Unary unary) {
    return new Operations.Unary(unary, term(unary.operand()));
  }

  @Override
  public Term visitBinary(Expr.Binary binary) {
    return Operations.binary(binary, term(binary.left()), term(binary.right()));
  }

  @Override
  public Term visitCall(Expr.Call call) {
    return usedBy(null, call);
  }

  @Override
  public Term visitBuiltinCall(Expr.BuiltinCall call) {
    return call.builtin().isPure()
        ? new Terms.BuiltinCall(call, terms(call.arguments()))
        : new Calls.Result(call, interpreter.effect(call, new Calls.Read(interpreter, call)));
  }

  /** The whole value of an assignment or a {@code return}, which may give arrays up to a call. */
  private Term usedBy(@Nullable Stmt user, Expr value) {
    return value instanceof Expr.Call call ? new Calls.Result(call, call(call, user)) : term(value);
  }

  private Effect call(Expr.Call call, @Nullable Stmt user) {
    Term[] arguments = new Term[call.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          usedBy(Ownership.userOfArgument(call.arguments(), i, user), call.arguments().get(i));
    }
    return interpreter.effect(
        call, new Calls.Call(interpreter, call, interpreter.function(call), arguments, user));
  }

  private Term term(Expr expression) {
    return interpreter.term(expression);
  }

  private Term[] terms(List<Expr> expressions) {
    Term[] terms = new Term[expressions.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = term(expressions.get(i));
    }
    return terms;
  }
}
