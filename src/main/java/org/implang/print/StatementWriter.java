package org.implang.print;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.Stmt;
import org.implang.value.Type;

/** Appends statements to a text, either a line each or all on one line. */
final class StatementWriter {
  /** Deeper blocks move no further right, so that the text stays linear in the program. */
  private static final int MAX_INDENT = 40;

  private final StringBuilder text;
  private final ExpressionWriter expressions;
  private final boolean indented;
  private final int width;
  private int depth;

  private StatementWriter(StringBuilder text, LiteralText literals, boolean indented, int width) {
    this.text = text;
    this.expressions = new ExpressionWriter(text, literals);
    this.indented = indented;
    this.width = width;
  }

  static StatementWriter indented(StringBuilder text, LiteralText literals) {
    return new StatementWriter(text, literals, true, Integer.MAX_VALUE);
  }

  static StatementWriter oneLine(StringBuilder text, int width) {
    return new StatementWriter(text, LiteralText.PLAIN, false, width);
  }

  void function(Function function) {
    text.append("function ").append(function.name()).append('(');
    String separator = "";
    for (Expr.Variable parameter : function.parameters()) {
      text.append(separator);
      typedName(parameter);
      separator = ", ";
    }
    block(")", function.body());
    text.append("end");
    endLine();
  }

  void lines(List<Stmt> block) {
    for (Stmt statement : block) {
      indent();
      if (text.length() > width) {
        text.append("… ");
        return;
      }
      if (statement instanceof Stmt.If branch) {
        branch(branch);
      } else if (statement instanceof Stmt.While loop) {
        write("while ", loop.condition());
        block(" do", loop.body());
        text.append("end");
      } else {
        simple(statement);
        text.append(';');
      }
      endLine();
    }
  }

  private void branch(Stmt.If first) {
    Stmt.If arm = first;
    write("if ", arm.condition());
    block(" then", arm.then());
    for (int arms = 1; hasElif(arm) && hasRoomAfter(arms); arms++) {
      arm = (Stmt.If) arm.otherwise().get(0);
      write("elif ", arm.condition());
      block(" then", arm.then());
    }
    if (!arm.otherwise().isEmpty()) {
      block("else", arm.otherwise());
    }
    text.append("end");
  }

  private static boolean hasElif(Stmt.If arm) {
    return arm.otherwise().size() == 1 && arm.otherwise().get(0) instanceof Stmt.If;
  }

  /** Leaves room in the chain for a final {@code else}. */
  private boolean hasRoomAfter(int arms) {
    return arms < ExpressionWriter.MAX_CHAIN - 1 && text.length() <= width;
  }

  private void simple(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      write(assign.target().name() + " = ", assign.value());
    } else if (statement instanceof Stmt.Store store) {
      text.append(store.array().name());
      store.indexes().forEach(index -> expressions.list("[", List.of(index), "]"));
      write(" = ", store.value());
    } else if (statement instanceof Stmt.Declare declare) {
      declaration(declare);
    } else if (statement instanceof Stmt.Print print) {
      expressions.list("print(", print.values(), ")");
    } else if (statement instanceof Stmt.Assert assertion) {
      write("assert ", assertion.condition());
    } else if (statement instanceof Stmt.Invoke invoke) {
      expressions.write(invoke.call());
    } else if (statement instanceof Stmt.Return exit) {
      text.append("return");
      if (exit.value() != null) {
        write(" ", exit.value());
      }
    } else {
      text.append("skip");
    }
  }

  private void declaration(Stmt.Declare declare) {
    typedName(declare.variable());
    if (declare.size() != null) {
      expressions.list("[", List.of(declare.size()), "]");
    }
    if (declare.initial() != null) {
      write(" = ", declare.initial());
    }
  }

  private void typedName(Expr.Variable variable) {
    if (variable.type() != Type.UNDECLARED) {
      text.append(variable.type().keyword()).append(' ');
    }
    text.append(variable.name());
  }

  /** Ends the line with {@code opener}, writes the block, and starts the line of its closer. */
  private void block(String opener, List<Stmt> body) {
    text.append(opener);
    endLine();
    depth++;
    lines(body);
    depth--;
    indent();
  }

  private void write(String before, Expr expression) {
    text.append(before);
    expressions.write(expression);
  }

  private void indent() {
    if (indented) {
      text.append("  ".repeat(Math.min(depth, MAX_INDENT)));
    }
  }

  private void endLine() {
    text.append(indented ? '\n' : ' ');
  }
}
