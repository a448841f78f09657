package org.implang.compile;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ISUB;

import java.util.BitSet;
import java.util.List;
import org.implang.ast.Stmt;
import org.implang.compile.Bytecode.Local;
import org.implang.interpret.Meter;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes loops in the shapes that HotSpot does best with. */
final class LoopCompiler {
  private final Context context;
  private final Bytecode code;
  private final Variables variables;
  private final Sites sites;
  private final ExpressionCompiler expressions;
  private final StatementCompiler statements;
  private int weightToRepeat = Weight.OF_REPEATED_CODE;

  LoopCompiler(
      Context context,
      Variables variables,
      Sites sites,
      ExpressionCompiler expressions,
      StatementCompiler statements) {
    this.context = context;
    this.code = context.code();
    this.variables = variables;
    this.sites = sites;
    this.expressions = expressions;
    this.statements = statements;
  }

  /**
   * Writes a loop.
   *
   * @param pause where the outermost loop of a region goes now and then. Entering the method anew
   *     gets HotSpot's regular code, which is better than what it makes for a running one.
   */
  void loop(Stmt.While loop, Site.Rest fromHere, @Nullable Label pause) {
    Label head = new Label();
    Label hasFuel = new Label();
    Label end = new Label();
    Local start = code.newLocal(long.class);
    if (pause != null) {
      onMeter("stepsGranted");
      code.store(start);
    }
    BitSet before = variables.assigned();

    code.mark(head);
    if (pause != null) {
      pushMeter();
      code.load(start);
      code.invoke(Guards.class, "isTimeToPause");
      code.jump(IFNE, pause);
    }
    sites.before(fromHere);
    onMeter("fuel");
    code.jump(IFNE, hasFuel);
    pushMeter();
    code.invoke(Guards.class, "refuel");
    code.mark(hasFuel);
    Uses uses = Uses.in(List.of(loop));
    if (uses.loops() == 1 && !uses.hasCalls()) {
      innermost(loop, fromHere, head, end);
    } else {
      expressions.jumpIf(false, loop.condition(), end);
      onMeter(Uses.in(loop.condition()).hasCalls() ? "step" : "burn");
      statements.block(loop.body(), fromHere);
      code.jump(head);
    }
    code.mark(end);
    variables.setAssigned(before);
  }

  /**
   * Uses up a batch of steps in an inner loop, after one iteration written out by itself. That one
   * usually makes the copies and changes of kind, so the inner loop is left with no call in it, and
   * the JIT can drop the guards that the first iteration has passed.
   */
  private void innermost(Stmt.While loop, Site.Rest fromHere, Label head, Label end) {
    Local fuel = code.newLocal(int.class);
    onMeter("fuel");
    code.store(fuel);
    int weight = Weight.of(List.of(loop));
    if (weight <= weightToRepeat) {
      weightToRepeat -= weight;
      iteration(loop, fromHere, fuel, end);
      code.jump(IFEQ, head);
    }
    Label again = new Label();
    code.mark(again);
    iteration(loop, fromHere, fuel, end);
    code.jump(IFNE, again);
    code.jump(head);
  }

  /** Leaves the remaining fuel on the stack. */
  private void iteration(Stmt.While loop, Site.Rest fromHere, Local fuel, Label end) {
    sites.before(fromHere);
    expressions.jumpIf(false, loop.condition(), end);
    code.load(fuel);
    code.pushInt(1);
    code.op(ISUB);
    code.store(fuel);
    pushMeter();
    code.load(fuel);
    code.invoke(Meter.class, "setFuel");
    statements.block(loop.body(), fromHere);
    code.load(fuel);
  }

  private void onMeter(String method) {
    pushMeter();
    code.invoke(Meter.class, method);
  }

  private void pushMeter() {
    code.pushObject(context.run().meter());
  }
}
