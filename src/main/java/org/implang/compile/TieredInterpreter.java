package org.implang.compile;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.compile.CompiledCode.Outcome;
import org.implang.interpret.Action;
import org.implang.interpret.Effect;
import org.implang.interpret.Frame;
import org.implang.interpret.Host;
import org.implang.interpret.Interpreter;
import org.implang.interpret.Term;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** The interpreter, noting the kinds that it meets and leaving hot regions to compiled code. */
class TieredInterpreter extends Interpreter {
  private final Heat heat;
  private final Run run;
  private final IdentityHashMap<Stmt.While, Action> loops = new IdentityHashMap<>();
  private final IdentityHashMap<List<Stmt>, Action> blocks = new IdentityHashMap<>();

  /** Whether the code being linked may run more than once. Other code is not watched. */
  private boolean mayRepeat;

  /** The results of the effects that compiled code had in the statement being done again. */
  private @Nullable Map<Expr, @Nullable Value> replay;

  private int warmUp;
  private long nanosAtLastCompilation;

  TieredInterpreter(Program program, Host host, Heat heat) {
    super(program, host);
    this.heat = heat;
    this.warmUp = heat.warmUp();
    this.mayRepeat = heat.threshold() == 0;
    this.run = new Run(this, new Profile(), heat);
  }

  /** Typed as the superclass, so that the other engine never loads this class. */
  static Interpreter create(Program program, Host host, Heat heat) {
    return new TieredInterpreter(program, host, heat);
  }

  @Override
  protected Action loop(Stmt.While loop) {
    Action action = loops.get(loop);
    if (action == null) {
      action = new Loop(loop);
      loops.put(loop, action);
    }
    return action;
  }

  @Override
  protected Action block(List<Stmt> statements) {
    Action action = blocks.get(statements);
    if (action == null && mayRepeat) {
      action = new Block(statements);
      blocks.put(statements, action);
    }
    return action != null ? action : super.block(statements);
  }

  @Override
  protected Term term(Expr expression) {
    Term term = super.term(expression);
    return mayRepeat && !(expression instanceof Expr.Literal)
        ? run.profile().watch(expression, term)
        : term;
  }

  @Override
  protected Effect effect(Expr expression, Effect effect) {
    return new Effect() {
      @Override
      public @Nullable Value perform(Frame frame) {
        Map<Expr, @Nullable Value> done = replay;
        Value result =
            done != null && done.containsKey(expression)
                ? done.get(expression)
                : effect.perform(frame);
        if (expression instanceof Expr.Call call) {
          run.profile().recordResult(call, result);
        }
        return result;
      }
    };
  }

  @Override
  protected Action bodyOf(Expr.Call call, Function function) {
    mayRepeat = true;
    return super.bodyOf(call, function);
  }

  /** Runs a region to its end, or gives null if it is for the interpreter to go on. */
  private @Nullable Outcome runCompiled(Region region, Frame frame) {
    if (warmUp > 0) {
      warmUp--;
    }
    Outcome outcome;
    do {
      CompiledCode code = region.visit(frame, warmUp == 0);
      outcome = code == null ? null : code.run(frame);
    } while (outcome == Outcome.PAUSED);
    return outcome;
  }

  /** A loop that looks for its compiled code before each test. */
  private final class Loop extends Action {
    private final Region region;
    private final Term condition;
    private final Action body;

    Loop(Stmt.While loop) {
      boolean outside = mayRepeat;
      mayRepeat = true;
      this.region = new Region(List.of(loop), heat.threshold(), run);
      this.condition = condition(loop, loop.condition());
      this.body = block(loop.body());
      mayRepeat = outside;
    }

    @Override
    public boolean execute(Frame frame) {
      while (true) {
        Outcome outcome = replay == null ? runCompiled(region, frame) : null;
        if (outcome != null) {
          return outcome == Outcome.RETURNED;
        }
        if (!condition.holds(frame)) {
          return false;
        }
        meter().step();
        long before = nanosAtLastCompilation;
        if (body.execute(frame)) {
          return true;
        }
        if (nanosAtLastCompilation != before
            && heat.isStillCold(System.nanoTime() - nanosAtLastCompilation)) {
          region.hasten();
        }
      }
    }
  }

  /**
   * A block, as stretches that are each compiled or interpreted. It is linked when it first runs.
   */
  private final class Block extends Action {
    private final List<Stmt> statements;
    private Region[] regions = {};
    private Action[] actions = {};

    Block(List<Stmt> statements) {
      this.statements = statements;
    }

    @Override
    public boolean execute(Frame frame) {
      replay = null;
      if (actions.length == 0 && !statements.isEmpty()) {
        link(frame);
      }
      for (int i = 0; i < actions.length; i++) {
        Outcome outcome = runCompiled(regions[i], frame);
        if (outcome != null ? outcome == Outcome.RETURNED : actions[i].execute(frame)) {
          return true;
        }
      }
      return false;
    }

    private void link(Frame frame) {
      mayRepeat = true;
      // One statement cannot be cut, and weighing each link of an elif chain takes quadratic time.
      boolean isWhole = statements.size() == 1 || Region.canBeWhole(statements, frame);
      List<List<Stmt>> stretches =
          isWhole ? List.of(statements) : Weight.split(statements, Weight.OF_A_METHOD);
      regions = new Region[stretches.size()];
      actions = new Action[stretches.size()];
      for (int i = 0; i < actions.length; i++) {
        regions[i] = new Region(stretches.get(i), heat.blockThreshold(), run);
        actions[i] = TieredInterpreter.super.block(stretches.get(i));
      }
    }
  }

  void noteCompilation() {
    nanosAtLastCompilation = System.nanoTime();
  }

  // What compiled code asks of the interpreter

  /** Goes on from the statement at a site to the end of its routine; true if that returned. */
  boolean resume(Site site, Map<Expr, @Nullable Value> results, Frame frame) {
    mayRepeat = true;
    replay = results.isEmpty() ? null : results;
    for (Site.Rest rest = site.rest(); rest != null; rest = rest.next()) {
      for (Stmt statement : rest.statements()) {
        boolean returned = super.block(List.of(statement)).execute(frame);
        replay = null;
        if (returned) {
          return true;
        }
      }
    }
    return false;
  }

  @Nullable Value callWith(Expr.Call call, Value[] arguments, int depth) {
    Function function = function(call);
    Frame callee = new Frame(function.scope(), depth);
    for (int i = 0; i < arguments.length; i++) {
      callee.set(i, arguments[i]);
    }
    bodyOf(call, function).execute(callee);
    return callee.result();
  }
}
