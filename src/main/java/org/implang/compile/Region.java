package org.implang.compile;

import java.util.List;
import org.implang.ast.Stmt;
import org.implang.interpret.Frame;
import org.jspecify.annotations.Nullable;

/** Statements that are compiled together once they are hot: a loop, or a stretch of a block. */
final class Region {
  private static final int MOST_FIELDS = 2400;

  private final List<Stmt> statements;
  private final Run run;
  private final int threshold;
  private long visitsToGo;
  private int timesDwarfed;
  private boolean isHastened;
  private int failures;
  private long visits;
  private long nanosAtFirstVisit;
  private @Nullable Entry entry;
  private @Nullable CompiledCode code;

  Region(List<Stmt> statements, int threshold, Run run) {
    this.statements = statements;
    this.run = run;
    this.threshold = threshold;
    this.visitsToGo = threshold;
  }

  /** Counts a visit, and gives code that suits the values in the frame if it is time for that. */
  @Nullable CompiledCode visit(Frame frame, boolean mayCompile) {
    if (code != null && entry != null && !entry.admits(frame)) {
      entry.observe(frame);
      discard(failures);
    }
    if (visits++ == 0) {
      nanosAtFirstVisit = System.nanoTime();
    }
    if (code == null && visitsToGo-- <= 0 && mayCompile) {
      compile(frame);
    }
    return code;
  }

  /** Has its first code made at the next visit. */
  void hasten() {
    if (entry == null) {
      isHastened = true;
      visitsToGo = 0;
    }
  }

  private void compile(Frame frame) {
    if (!canBeWhole(statements, frame)) {
      visitsToGo = Long.MAX_VALUE; // The blocks inside it are regions of their own.
      return;
    }
    int weight = Weight.of(statements, Weight.OF_A_REGION);
    if (!isHastened
        && hasInnerLoops()
        && run.heat()
            .isDwarfedByInnerLoops(weight, (System.nanoTime() - nanosAtFirstVisit) / visits)) {
      visits = 0;
      visitsToGo = run.heat().delayAfterDwarfed(++timesDwarfed, threshold);
      return;
    }
    if (entry == null) {
      entry = new Entry(statements);
    }
    entry.observe(frame);
    Routine root = Routine.ofRegion(statements, frame.scope(), entry);
    code = new ClassCompiler(root, new Fallback(run, this, failures), run).compile();
    if (code == null) {
      visitsToGo = Long.MAX_VALUE;
    }
    entry.admitAllThatFit(root);
    run.interpreter().noteCompilation();
  }

  /**
   * Whether statements can be one region. A large one keeps its variables in static fields, so it
   * must not be entered again while it runs, and must load and save them all in one method.
   */
  static boolean canBeWhole(List<Stmt> statements, Frame frame) {
    int weight = Weight.of(statements, Weight.OF_A_REGION);
    if (weight <= Weight.OF_A_METHOD || weight > Weight.OF_A_REGION) {
      return weight <= Weight.OF_A_METHOD;
    }
    Uses uses = Uses.in(statements);
    boolean mayRecurse = frame.depth() > 0 && uses.hasCalls();
    return !mayRecurse && 4 * uses.variables().cardinality() + uses.effects().size() <= MOST_FIELDS;
  }

  private boolean hasInnerLoops() {
    return Uses.in(statements).loops() > (isLoop(statements) ? 1 : 0);
  }

  static boolean isLoop(List<Stmt> statements) {
    return statements.size() == 1 && statements.get(0) instanceof Stmt.While;
  }

  /** Drops the code that was made after so many failures, unless it is already gone. */
  void discard(int generation) {
    if (generation == failures) {
      code = null;
      visitsToGo = run.heat().pauseAfter(++failures);
    }
  }
}
