package org.implang.interpret;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.Preset;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.source.Span;
import org.implang.value.ArrayValue;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.Joining;
import org.implang.value.Type;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program by walking its tree. Each method is one rule of the semantics.
 *
 * <p>A method that runs statements answers whether a {@code return} ended them. An instance makes
 * one run; interrupting its thread stops that run.
 */
public class Interpreter extends Evaluator {
  private final Program program;
  private final Function[] functions;
  private final Meter meter;
  private @Nullable Span exhaustedAt;

  public Interpreter(Program program, Host host) {
    super(host);
    this.program = program;
    this.functions = program.functions().toArray(new Function[0]);
    this.meter = new Meter(host.limits());
  }

  /**
   * Runs the program and gives its final state.
   *
   * @throws RunFailure if it ends in an error
   * @throws java.io.UncheckedIOException if its output cannot be written
   */
  public final List<Preset> run() {
    try {
      return runInNewFrame();
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      throw Failures.exhausted(
          exhausted, exhaustedAt != null ? exhaustedAt : program.source().span(0, 0));
    }
  }

  /** Nothing else holds the frame, so a full heap has room again once this method is left. */
  private List<Preset> runInNewFrame() {
    Frame frame = new Frame(program.scope(), 0);
    for (Preset preset : program.presets()) {
      frame.set(preset.variable().slot(), preset.value());
    }
    execute(program.body(), frame);
    return frame.snapshot();
  }

  protected boolean execute(List<Stmt> block, Frame frame) {
    for (int i = 0; i < block.size(); i++) {
      if (execute(block.get(i), frame)) {
        return true;
      }
    }
    return false;
  }

  protected boolean execute(Stmt statement, Frame frame) {
    try {
      if (statement instanceof Stmt.Assign assign) {
        assign(assign, frame);
      } else if (statement instanceof Stmt.If branch) {
        return execute(
            test(branch, branch.condition(), frame) ? branch.then() : branch.otherwise(), frame);
      } else if (statement instanceof Stmt.Store store) {
        store(store, frame);
      } else if (statement instanceof Stmt.While loop) {
        return repeat(loop, frame);
      } else if (statement instanceof Stmt.Return exit) {
        frame.setResult(returned(exit, frame));
        return true;
      } else if (statement instanceof Stmt.Declare declare) {
        declare(declare, frame);
      } else if (statement instanceof Stmt.Print print) {
        print(print, evaluateAll(print.values(), frame));
      } else if (statement instanceof Stmt.Invoke invoke) {
        discard(invoke.call(), frame);
      } else if (statement instanceof Stmt.Assert assertion
          && !holds(assertion.condition(), frame)) {
        throw Failures.assertion(assertion, frame);
      }
      return false;
    } catch (Fault fault) {
      throw Failures.of(fault, statement, frame);
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      noteExhaustedAt(statement);
      throw exhausted;
    }
  }

  /** Tests the condition of an {@code if} or a {@code while}. */
  protected boolean test(Stmt statement, Expr condition, Frame frame) {
    return holds(condition, frame);
  }

  protected boolean repeat(Stmt.While loop, Frame frame) {
    while (test(loop, loop.condition(), frame)) {
      meter.step();
      if (execute(loop.body(), frame)) {
        return true;
      }
    }
    return false;
  }

  private void assign(Stmt.Assign assign, Frame frame) {
    Value value = assigned(assign, frame);
    int slot = assign.target().slot();
    frame.set(slot, assign.target().type().admit(value, frame.get(slot), frame.semantics()));
  }

  private Value assigned(Stmt.Assign assign, Frame frame) {
    if (assign.value() instanceof Expr.Call call) {
      return resultOf(call, assign, frame);
    }
    Expr.Binary extension = Ownership.selfExtension(assign);
    return extension == null ? kept(assign.value(), frame) : extend(extension, frame);
  }

  private Value extend(Expr.Binary extension, Frame frame) {
    Value left = evaluate(extension.left(), frame);
    Value right = evaluate(extension.right(), frame);
    try {
      return Joining.extend(extension.op(), left, right, frame.semantics());
    } catch (Fault fault) {
      throw Failures.of(fault, extension, frame);
    }
  }

  private void store(Stmt.Store store, Frame frame) {
    Value[] indexes = evaluateAll(store.indexes(), frame);
    Value element = kept(store.value(), frame);
    Expr.Variable array = store.array();
    frame.set(
        array.slot(),
        Indexing.store(read(array, frame), array.type(), indexes, element, frame.semantics()));
    stored(indexes);
  }

  /** Follows the store of an element, for a subclass that needs to know which one. */
  protected void stored(Value[] indexes) {}

  private void declare(Stmt.Declare declare, Frame frame) {
    Type type = declare.variable().type();
    Expr size = declare.size();
    Expr initial = declare.initial();
    Value value =
        size == null ? type.start() : Type.zeros(evaluate(size, frame), frame.semantics());
    if (initial != null) {
      value = type.admit(kept(initial, frame), size == null ? null : value, frame.semantics());
    }
    frame.set(declare.variable().slot(), value);
  }

  protected final void print(Stmt.Print print, Value[] values) {
    try {
      output.printLine(values);
    } catch (Fault fault) {
      throw Failures.at(print.span(), fault);
    }
  }

  private void discard(Expr expression, Frame frame) {
    if (expression instanceof Expr.Call call) {
      call(call, null, frame);
    } else {
      evaluate(expression, frame);
    }
  }

  private @Nullable Value returned(Stmt.Return exit, Frame frame) {
    Expr value = exit.value();
    if (value instanceof Expr.Call call) {
      return resultOf(call, exit, frame);
    }
    if (value instanceof Expr.Variable) {
      return Ownership.returned(evaluate(value, frame));
    }
    return value == null ? null : kept(value, frame);
  }

  @Override
  protected @Nullable Value call(Expr.Call call, @Nullable Stmt user, Frame frame) {
    Function function = functions[call.function()];
    Value[] arguments = arguments(call.arguments(), user, frame);
    Frame callee = enter(call, function, arguments, frame);
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof ArrayValue array && Ownership.isLent(call.arguments(), i, user)) {
        array.lend();
      }
    }
    try {
      invoke(call, function, callee);
    } catch (RunFailure failure) {
      throw failure.through(call);
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof ArrayValue array && Ownership.isLent(call.arguments(), i, user)) {
        array.takeBack();
      }
    }
    return callee.result();
  }

  private Value[] arguments(List<Expr> arguments, @Nullable Stmt user, Frame frame) {
    Value[] values = new Value[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          arguments.get(i) instanceof Expr.Call inner
              ? resultOf(inner, Ownership.userOfArgument(arguments, i, user), frame)
              : evaluate(arguments.get(i), frame);
    }
    return values;
  }

  /** The frame of a new call, with its parameters bound. */
  private Frame enter(Expr.Call call, Function function, Value[] arguments, Frame caller) {
    if (arguments.length != function.parameters().size()) {
      throw Failures.argumentCount(call, function);
    }
    try {
      Frame callee = new Frame(function.scope(), caller.depth() + 1);
      for (int i = 0; i < arguments.length; i++) {
        callee.set(
            i, function.parameters().get(i).type().admit(arguments[i], null, callee.semantics()));
      }
      meter.call(callee.depth());
      return callee;
    } catch (Fault fault) {
      throw Failures.of(fault, call, caller);
    }
  }

  /** Runs the body of a function in the frame of a call, and leaves its result there. */
  protected void invoke(Expr.Call call, Function function, Frame callee) {
    execute(function.body(), callee);
  }

  protected final Meter meter() {
    return meter;
  }

  /** Remembers the innermost statement that ran out of memory or stack, without using either. */
  protected final void noteExhaustedAt(Stmt statement) {
    if (exhaustedAt == null) {
      exhaustedAt = statement.span();
    }
  }
}
