package org.implang.compile;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.compile.CompiledCode.Outcome;
import org.implang.interpret.Frame;
import org.implang.interpret.Host;
import org.implang.interpret.Interpreter;
import org.implang.value.Semantics;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** The interpreter, noting the kinds that it meets and leaving hot regions to compiled code. */
class TieredInterpreter extends Interpreter {
  private final Heat heat;
  private final Profile profile = new Profile();
  private final Run run;
  private final IdentityHashMap<Stmt.While, Region> loops = new IdentityHashMap<>();
  private final IdentityHashMap<List<Stmt>, List<Region>> blocks = new IdentityHashMap<>();

  /** The results of the calls that compiled code made in the statement being done again. */
  private Map<Expr, @Nullable Value> replay = Map.of();

  private int warmUp;
  private int loopsInProgress;

  TieredInterpreter(Program program, Host host, Heat heat) {
    super(program, host);
    this.heat = heat;
    this.warmUp = heat.warmUp();
    this.run = new Run(this, program.functions(), profile, meter(), heat);
  }

  /** Typed as the superclass, so that the other engine never loads this class. */
  static Interpreter create(Program program, Host host, Heat heat) {
    return new TieredInterpreter(program, host, heat);
  }

  @Override
  protected boolean repeat(Stmt.While loop, Frame frame) {
    Region region = loops.get(loop);
    if (region == null) {
      region = new Region(List.of(loop), heat.threshold(), run);
      loops.put(loop, region);
    }
    loopsInProgress++;
    boolean returned = repeat(loop, region, frame);
    loopsInProgress--;
    return returned;
  }

  private boolean repeat(Stmt.While loop, Region region, Frame frame) {
    while (true) {
      Outcome outcome = replay.isEmpty() ? runCompiled(region, frame) : null;
      if (outcome != null) {
        return outcome == Outcome.RETURNED;
      }
      if (!test(loop, loop.condition(), frame)) {
        return false;
      }
      meter().step();
      if (execute(loop.body(), frame)) {
        return true;
      }
    }
  }

  @Override
  protected boolean execute(List<Stmt> block, Frame frame) {
    replay = Map.of();
    if (block.isEmpty() || !mayRunAgain(frame)) {
      return super.execute(block, frame);
    }
    for (Region region : regionsOf(block)) {
      Outcome outcome = runCompiled(region, frame);
      if (outcome != null
          ? outcome == Outcome.RETURNED
          : super.execute(region.statements(), frame)) {
        return true;
      }
    }
    return false;
  }

  private List<Region> regionsOf(List<Stmt> block) {
    List<Region> regions = blocks.get(block);
    if (regions == null) {
      regions = new ArrayList<>();
      for (List<Stmt> part : Weight.split(block)) {
        regions.add(new Region(part, heat.blockThreshold(), run));
      }
      blocks.put(block, regions);
    }
    return regions;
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

  private boolean mayRunAgain(Frame frame) {
    return loopsInProgress > 0 || frame.depth() > 0 || heat.threshold() == 0;
  }

  @Override
  protected Value evaluate(Expr expression, Frame frame) {
    Value value = super.evaluate(expression, frame);
    if (!(expression instanceof Expr.Literal) && mayRunAgain(frame)) {
      profile.record(expression, value);
    }
    return value;
  }

  @Override
  protected @Nullable Value call(Expr.Call call, @Nullable Stmt user, Frame frame) {
    boolean isReplayed = !replay.isEmpty() && replay.containsKey(call);
    Value result = isReplayed ? replay.get(call) : super.call(call, user, frame);
    profile.recordResult(call, result);
    return result;
  }

  @Override
  protected Value takeInput(Expr.BuiltinCall call, Semantics semantics) {
    Value replayed = replay.isEmpty() ? null : replay.get(call);
    return replayed != null ? replayed : super.takeInput(call, semantics);
  }

  // What compiled code asks of the interpreter

  /** Goes on from the statement at a site to the end of its routine; true if that returned. */
  boolean resume(Site site, Map<Expr, @Nullable Value> results, Frame frame) {
    replay = results.isEmpty() ? Map.of() : results;
    for (Site.Rest rest = site.rest(); rest != null; rest = rest.next()) {
      for (Stmt statement : rest.statements()) {
        boolean returned = execute(statement, frame);
        replay = Map.of();
        if (returned) {
          return true;
        }
      }
    }
    return false;
  }

  @Nullable Value callWith(Expr.Call call, Value[] arguments, int depth) {
    Function function = run.functions().get(call.function());
    Frame callee = new Frame(function.scope(), depth);
    for (int i = 0; i < arguments.length; i++) {
      callee.set(i, arguments[i]);
    }
    invoke(call, function, callee);
    return callee.result();
  }

  void printLine(Stmt.Print print, Value[] values) {
    print(print, values);
  }

  void exhaustedAt(Stmt statement) {
    noteExhaustedAt(statement);
  }
}
