package org.implang.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Stmt;
import org.implang.ast.TreeScanner;
import org.implang.source.Span;
import org.implang.value.Type;
import org.jspecify.annotations.Nullable;

/**
 * Says which declarations of a body may go or move. Even one that never runs matters to the
 * checker: it gives its name a type, and its block decides whether a later one is a duplicate.
 */
final class Declarations {
  private final List<Stmt> body;
  private final IntDeclarations ints;
  private @Nullable Index index;

  Declarations(List<Stmt> body, IntDeclarations ints) {
    this.body = body;
    this.ints = ints;
  }

  /** Whether a block of an {@code if} may join the block around it: nothing later redeclares. */
  boolean mayMoveOut(List<Stmt> block, Span branch) {
    for (Stmt statement : block) {
      if (statement instanceof Stmt.Declare declare
          && mentions(declare).declarations.ceiling(branch.end()) != null) {
        return false;
      }
    }
    return true;
  }

  /** Gives up the declarations of dead code and answers true, unless one of them is needed. */
  boolean drop(List<Stmt> dead) {
    List<Stmt.Declare> found = new ArrayList<>();
    collect(dead, found);
    if (found.isEmpty()) {
      return true;
    }
    int start = dead.get(0).span().start();
    int end = dead.get(dead.size() - 1).span().end();
    for (Stmt.Declare declare : found) {
      if (mentions(declare).needDeclarationWithin(start, end)) {
        return false;
      }
    }
    if (!ints.drop(found)) {
      return false;
    }
    for (Stmt.Declare declare : found) {
      mentions(declare).declarations.remove(declare.span().start());
    }
    return true;
  }

  private static void collect(List<Stmt> block, List<Stmt.Declare> found) {
    for (Stmt statement : block) {
      if (statement instanceof Stmt.Declare declare) {
        found.add(declare);
      } else if (statement instanceof Stmt.If branch) {
        collect(branch.then(), found);
        collect(branch.otherwise(), found);
      } else if (statement instanceof Stmt.While loop) {
        collect(loop.body(), found);
      }
    }
  }

  private Mentions mentions(Stmt.Declare declare) {
    if (index == null) { // Most programs never need it.
      index = new Index();
      index.scan(body);
    }
    return index.of(declare.variable());
  }

  /** The offsets of the statements that declare one variable, and of those that use it. */
  private static final class Mentions {
    final TreeSet<Integer> declarations = new TreeSet<>();
    final TreeSet<Integer> uses = new TreeSet<>();

    /** Whether, without this stretch, a use would come before every declaration. */
    boolean needDeclarationWithin(int start, int end) {
      Integer use = uses.ceiling(end);
      Integer next = declarations.ceiling(end);
      return declarations.lower(start) == null && use != null && (next == null || use <= next);
    }
  }

  private static final class Index extends TreeScanner {
    private final Map<Integer, Mentions> bySlot = new HashMap<>();
    private int offset;

    Mentions of(Variable variable) {
      Mentions mentions = bySlot.get(variable.slot());
      if (mentions == null) {
        mentions = new Mentions();
        bySlot.put(variable.slot(), mentions);
      }
      return mentions;
    }

    @Override
    public void scan(Stmt statement) {
      offset = statement.span().start();
      super.scan(statement);
    }

    @Override
    protected void read(Variable variable) {
      if (variable.type() != Type.UNDECLARED) {
        of(variable).uses.add(offset);
      }
    }

    @Override
    protected void written(Variable variable, Stmt statement) {
      if (statement instanceof Stmt.Declare) {
        of(variable).declarations.add(offset);
      } else {
        read(variable);
      }
    }
  }
}
