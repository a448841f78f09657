package org.implang.optimize;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;

/**
 * The forward walk, which carries the {@link Facts} along the paths of a body.
 *
 * <p>A method that takes {@code out} appends what it makes of a statement, and answers whether the
 * run can go on after it.
 */
final class BlockRewriter {
  private final Facts facts;
  private final StatementRewriter statements;
  private final DeadCode deadCode;
  private final ChangeLog log;

  /** How many {@code return}s have been kept so far. */
  private int returns;

  BlockRewriter(Facts facts, StatementRewriter statements, DeadCode deadCode, ChangeLog log) {
    this.facts = facts;
    this.statements = statements;
    this.deadCode = deadCode;
    this.log = log;
  }

  List<Stmt> rewrite(List<Stmt> block) {
    List<Stmt> out = new ArrayList<>(block.size());
    block(block, out);
    return Trees.reuse(block, out);
  }

  private boolean block(List<Stmt> block, List<Stmt> out) {
    for (int i = 0; i < block.size(); i++) {
      if (!statement(block.get(i), out) && facts.followsState()) {
        out.addAll(deadCode.afterReturn(block.subList(i + 1, block.size())));
        return false;
      }
    }
    return true;
  }

  private boolean statement(Stmt statement, List<Stmt> out) {
    if (statement instanceof Stmt.If branch) {
      return branch(branch, out);
    }
    if (statement instanceof Stmt.While loop) {
      loop(loop, out);
      return true;
    }
    Stmt rewritten = statements.rewrite(statement);
    if (rewritten != null) {
      out.add(rewritten);
    }
    if (statement instanceof Stmt.Return) {
      returns++;
      return false;
    }
    return true;
  }

  private boolean branch(Stmt.If branch, List<Stmt> out) {
    Known condition = statements.condition(branch.condition());
    List<Stmt> taken = deadCode.takenBlock(branch, condition);
    if (taken != null) {
      return block(taken, out);
    }
    FlowTable<Fact>.Fork fork = facts.enter(branch);
    out.addAll(arms(branch, condition, fork));
    return fork.leave();
  }

  /** An {@code if} that stays, as a block. One that is decided keeps its dead arm as written. */
  private List<Stmt> arms(Stmt.If branch, Known condition, FlowTable<Fact>.Fork fork) {
    List<Stmt> then =
        deadCode.isAlways(false, condition) ? branch.then() : path(branch.then(), fork);
    List<Stmt> otherwise =
        deadCode.isAlways(true, condition) ? branch.otherwise() : rest(branch.otherwise(), fork);
    return deadCode.unlessEmpty(Trees.with(branch, condition.tree(), then, otherwise), condition);
  }

  /** An {@code else} block. The arms of a whole chain share one fork, and are merged only once. */
  private List<Stmt> rest(List<Stmt> otherwise, FlowTable<Fact>.Fork fork) {
    Stmt.If elif = Trees.elif(otherwise);
    if (elif == null) {
      return path(otherwise, fork);
    }
    Known condition = statements.condition(elif.condition());
    List<Stmt> taken = deadCode.takenBlock(elif, condition);
    return taken != null ? rest(taken, fork) : Trees.reuse(otherwise, arms(elif, condition, fork));
  }

  private List<Stmt> path(List<Stmt> block, FlowTable<Fact>.Fork fork) {
    List<Stmt> out = new ArrayList<>(block.size());
    if (block(block, out)) {
      fork.endPath();
    } else {
      fork.dropPath();
    }
    return Trees.reuse(block, out);
  }

  private void loop(Stmt.While loop, List<Stmt> out) {
    int mark = log.mark();
    Known onEntry = statements.condition(loop.condition());
    if (deadCode.isAlways(false, onEntry)) {
      out.addAll(deadCode.neverEntered(Trees.with(loop, onEntry.tree(), loop.body())));
      return;
    }
    log.takeBack(mark);
    FlowTable<Fact>.Fork fork = facts.enter(loop);
    out.add(iterations(loop));
    fork.dropPath();
    fork.leave();
  }

  /** Never makes a loop that {@link InfiniteLoops} would refuse out of one that it accepts. */
  private Stmt iterations(Stmt.While loop) {
    int mark = log.mark();
    int earlierReturns = returns;
    Expr condition = statements.condition(loop.condition()).tree();
    int bodyMark = log.mark();
    List<Stmt> body = rewrite(loop.body());
    if (returns > earlierReturns || !LiteralConditions.isLiteral(condition)) {
      return Trees.with(loop, condition, body);
    }
    if (LiteralConditions.isLiteral(loop.condition())) {
      log.takeBack(mark);
      return loop;
    }
    log.takeBack(mark, bodyMark);
    return Trees.with(loop, loop.condition(), body);
  }
}
