package org.implang.interpret;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.Preset;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.source.Span;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Semantics;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program. Interrupting its thread stops it.
 *
 * <p>The protected methods make the nodes that run the tree, and a subclass may wrap those.
 */
public class Interpreter {
  private final Program program;
  private final Input input;
  private final Output output;
  private final Meter meter;
  private final Linker linker = new Linker(this);
  private final @Nullable Action[] bodies;
  private @Nullable Span exhaustedAt;

  public Interpreter(Program program, Host host) {
    this.program = program;
    this.input = host.input();
    this.output = new Output(host.output(), host.limits().maxOutput());
    this.meter = new Meter(host.limits());
    this.bodies = new Action[program.functions().size()];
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
    block(program.body()).execute(frame);
    return frame.snapshot();
  }

  // Making the nodes

  protected Action block(List<Stmt> statements) {
    Action[] actions = new Action[statements.size()];
    for (int i = 0; i < actions.length; i++) {
      actions[i] = action(statements.get(i));
    }
    return new Actions.Block(this, statements, actions);
  }

  protected Action action(Stmt statement) {
    return statement.accept(linker);
  }

  protected Action loop(Stmt.While loop) {
    return new Actions.While(condition(loop, loop.condition()), block(loop.body()), meter);
  }

  /** The condition of an {@code if} or a {@code while}. */
  protected Term condition(Stmt statement, Expr condition) {
    return term(condition);
  }

  protected Term term(Expr expression) {
    return expression.accept(linker);
  }

  protected Effect effect(Expr expression, Effect effect) {
    return effect;
  }

  /** The body of a function, for a call that is made for the first time. */
  protected Action bodyOf(Expr.Call call, Function function) {
    Action body = bodies[call.function()];
    if (body == null) {
      body = block(function.body());
      bodies[call.function()] = body;
    }
    return body;
  }

  // What the nodes, and compiled code, need of the run

  public final Function function(Expr.Call call) {
    return program.functions().get(call.function());
  }

  public final Meter meter() {
    return meter;
  }

  public final void print(Stmt.Print print, Value[] values) {
    try {
      output.printLine(values);
    } catch (Fault fault) {
      throw Failures.at(print.span(), fault);
    }
  }

  /** Does {@code read()} or {@code eof()}. */
  public final Value takeInput(Expr.BuiltinCall call, Semantics semantics) {
    try {
      return call.builtin() == Builtin.READ
          ? input.next(output)
          : semantics.truth(input.isAtEnd(output));
    } catch (Fault fault) {
      throw Failures.at(call.span(), fault);
    }
  }

  /** Remembers the innermost statement that ran out of memory or stack, without using either. */
  public final void noteExhaustedAt(Stmt statement) {
    if (exhaustedAt == null) {
      exhaustedAt = statement.span();
    }
  }

  boolean hearsOfStores() {
    return false;
  }

  /** Hears of each store, with the values of its indexes, if {@link #hearsOfStores} says so. */
  void stored(Value[] indexes) {}
}
