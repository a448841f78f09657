package org.implang.format;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.ast.ParsedProgram;
import org.implang.ast.Stmt;
import org.implang.ast.TreeScanner;
import org.implang.source.Source;
import org.implang.source.Span;
import org.implang.syntax.Parsed;
import org.implang.syntax.Syntax;
import org.implang.syntax.Token;

/** All that formatting must not change, as a flat list: the tree, the dialect and the comments. */
final class Essence extends TreeScanner {
  private final List<Object> facts = new ArrayList<>();

  private Essence() {}

  /**
   * With its syntax errors. The tree itself is let go, since a large one fills much of the heap.
   */
  static Parsed<List<Object>> of(Source source) {
    Parsed<ParsedProgram> parsed = Syntax.parse(source);
    return new Parsed<>(parsed.errors().isEmpty() ? of(parsed.tree()) : List.of(), parsed.errors());
  }

  private static List<Object> of(ParsedProgram program) {
    Essence essence = new Essence();
    Span dialect = program.dialectName();
    essence.add(dialect == null ? "" : dialect.text(), program.style().hasShrimpHeader());
    for (Function function : program.functions()) {
      essence.add(function.name(), function.parameters().size(), function.body().size());
      function.parameters().forEach(essence::read);
      essence.scan(function.body());
    }
    essence.scan(program.body());
    for (Token token : Syntax.tokens(program.source())) {
      if (token.category() == Token.Category.COMMENT) {
        essence.add(token.text().lines().map(String::strip).toList());
      }
    }
    return essence.facts;
  }

  /** Each node tells how many parts it has, so that no two trees give one list. */
  @Override
  public void scan(Stmt statement) {
    facts.add(statement.getClass());
    if (statement instanceof Stmt.Store store) {
      add(store.indexes().size());
    } else if (statement instanceof Stmt.Declare declare) {
      add(declare.size() != null, declare.initial() != null);
    } else if (statement instanceof Stmt.If branch) {
      add(branch.then().size(), branch.otherwise().size());
    } else if (statement instanceof Stmt.While loop) {
      add(loop.body().size());
    } else if (statement instanceof Stmt.Print print) {
      add(print.values().size());
    } else if (statement instanceof Stmt.Return exit) {
      add(exit.value() != null);
    }
    super.scan(statement);
  }

  @Override
  public void scan(Expr expression) {
    facts.add(expression.getClass());
    if (expression instanceof Expr.Literal literal) {
      add(literal.value());
    } else if (expression instanceof Expr.ArrayLiteral array) {
      add(array.elements().size());
    } else if (expression instanceof Expr.Unary unary) {
      add(unary.op());
    } else if (expression instanceof Expr.Binary binary) {
      add(binary.op());
    } else if (expression instanceof Expr.Call call) {
      add(call.name(), call.arguments().size());
    }
    super.scan(expression);
  }

  @Override
  protected void read(Expr.Variable variable) {
    add(variable.name(), variable.type());
  }

  @Override
  protected void written(Expr.Variable variable, Stmt statement) {
    read(variable);
  }

  private void add(Object... more) {
    facts.addAll(List.of(more));
  }
}
