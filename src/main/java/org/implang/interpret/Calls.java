package org.implang.interpret;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.Scope;
import org.implang.ast.Stmt;
import org.implang.value.ArrayValue;
import org.implang.value.Fault;
import org.implang.value.Packed;
import org.implang.value.Type;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** The rules for calls of the program's functions, and for reading input. */
final class Calls {
  private Calls() {}

  static final class Call extends Effect {
    private final Interpreter interpreter;
    private final Expr.Call call;
    private final Function function;
    private final Scope scope;
    private final Term[] arguments;
    private final Type[] types;
    private final boolean[] isLent;
    private final boolean hasTypes;
    private @Nullable Action body;

    /** {@code user} is the assignment or {@code return} whose whole value the call is, if any. */
    Call(
        Interpreter interpreter,
        Expr.Call call,
        Function function,
        Term[] arguments,
        @Nullable Stmt user) {
      this.interpreter = interpreter;
      this.call = call;
      this.function = function;
      this.scope = function.scope();
      this.arguments = arguments;
      List<Expr.Variable> parameters = function.parameters();
      this.types = new Type[parameters.size()];
      boolean anyType = false;
      for (int i = 0; i < types.length; i++) {
        types[i] = parameters.get(i).type();
        anyType |= types[i].kind() != null;
      }
      this.hasTypes = anyType;
      this.isLent = new boolean[arguments.length];
      for (int i = 0; i < isLent.length; i++) {
        isLent[i] = Ownership.isLent(call.arguments(), i, user);
      }
    }

    @Override
    public @Nullable Value perform(Frame caller) {
      Frame callee = enter(caller);
      @Nullable ArrayValue[] loans = callee.hasBoxes() ? lend(callee) : null;
      if (body == null) {
        body = interpreter.bodyOf(call, function);
      }
      try {
        body.execute(callee);
      } catch (RunFailure failure) {
        throw failure.through(call);
      }
      if (loans != null) {
        takeBack(loans);
      }
      return callee.result();
    }

    /** The frame of the new call, with its parameters bound. */
    private Frame enter(Frame caller) {
      if (arguments.length != types.length) {
        throw Failures.argumentCount(call, function);
      }
      Frame callee = new Frame(scope, caller.depth() + 1);
      for (int i = 0; i < arguments.length; i++) {
        long argument = arguments[i].packedIn(caller);
        if (argument != Packed.BOXED) {
          callee.setNumber(i, argument);
        } else {
          callee.set(i, caller.unpack(argument));
        }
      }
      try {
        for (int i = 0; hasTypes && i < types.length; i++) {
          Value argument = Packed.suits(callee.packed(i), types[i]) ? null : callee.get(i);
          if (argument != null) {
            callee.set(i, types[i].admit(argument, null, callee.semantics()));
          }
        }
        interpreter.meter().call(callee.depth());
      } catch (Fault fault) {
        throw Failures.of(fault, call, caller);
      }
      return callee;
    }

    /** The arrays that it has lent, by position, or null if there is none. */
    private @Nullable ArrayValue @Nullable [] lend(Frame callee) {
      @Nullable ArrayValue[] loans = null;
      for (int i = 0; i < isLent.length; i++) {
        if (isLent[i] && callee.box(i) instanceof ArrayValue array) {
          loans = loans != null ? loans : new ArrayValue[isLent.length];
          loans[i] = array;
          array.lend();
        }
      }
      return loans;
    }

    private static void takeBack(@Nullable ArrayValue[] loans) {
      for (ArrayValue loan : loans) {
        if (loan != null) {
          loan.takeBack();
        }
      }
    }
  }

  /** {@code read()} or {@code eof()}. */
  static final class Read extends Effect {
    private final Interpreter interpreter;
    private final Expr.BuiltinCall call;

    Read(Interpreter interpreter, Expr.BuiltinCall call) {
      this.interpreter = interpreter;
      this.call = call;
    }

    @Override
    public Value perform(Frame frame) {
      return interpreter.takeInput(call, frame.semantics());
    }
  }

  /** An effect whose value is used. */
  static final class Result extends Term {
    private final Expr expression;
    private final Effect effect;

    Result(Expr expression, Effect effect) {
      super(expression);
      this.expression = expression;
      this.effect = effect;
    }

    @Override
    protected Value evaluate(Frame frame) {
      Value result = effect.perform(frame);
      if (result == null) {
        throw Failures.missingReturn((Expr.Call) expression, frame);
      }
      return result;
    }
  }
}
