package org.implang.optimize;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.value.ArrayValue;
import org.implang.value.BinaryOp;
import org.implang.value.Kind;
import org.implang.value.Semantics;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an expression from its leaves up, by {@link Propagation}, {@link Folding} and {@link
 * Identities}.
 *
 * <p>An operation that is certain to fail stays as it is written, operands and all. Its error then
 * speaks of the author's variables, and no {@code true + 1} appears for the checker to refuse.
 */
final class ExpressionRewriter implements Expr.Visitor<Known> {
  /** Below this, a sign or a small array's brackets cannot pass the parser's limit of 1,000. */
  private static final int MAX_NESTING = 900;

  private final Semantics semantics;
  private final List<Function> functions;
  private final Facts facts;
  private final Propagation propagation;
  private final ChangeLog log;
  private int nesting;

  /** Whether a variable was read whose declared kind, which the checker trusts, may be wrong. */
  private boolean misleads;

  ExpressionRewriter(Unit unit, Facts facts, Propagation propagation, ChangeLog log) {
    this.semantics = unit.semantics();
    this.functions = unit.functions();
    this.facts = facts;
    this.propagation = propagation;
    this.log = log;
  }

  Known rewrite(Expr expression) {
    int mark = log.mark();
    nesting++;
    Known known = expression.accept(this);
    nesting--;
    if (Trees.same(known.tree(), expression)) {
      log.takeBack(mark);
    }
    return known;
  }

  List<Known> rewrite(List<Expr> expressions) {
    List<Known> rewritten = new ArrayList<>(expressions.size());
    for (int i = 0; i < expressions.size(); i++) {
      rewritten.add(rewrite(expressions.get(i)));
    }
    return rewritten;
  }

  static List<Expr> trees(List<Expr> originals, List<Known> rewritten) {
    List<Expr> trees = new ArrayList<>(rewritten.size());
    for (int i = 0; i < rewritten.size(); i++) {
      trees.add(rewritten.get(i).tree());
    }
    return Trees.reuse(originals, trees);
  }

  /**
   * Whether the checker might see a clash, in what was rewritten since the last call, that this
   * class cannot. That takes a declared variable that reads as 0 because it is still unset.
   */
  boolean mayHaveClashed() {
    boolean answer = misleads;
    misleads = false;
    return answer;
  }

  @Override
  public Known visitLiteral(Expr.Literal literal) {
    return Known.constant(literal, literal.value());
  }

  @Override
  public Known visitVariable(Expr.Variable variable) {
    log.saw(variable, facts.of(variable).value());
    Expr.Variable original = propagation.original(variable);
    if (original != null) {
      log.add(Rewrite.COPY_PROPAGATION, variable, original);
      return read(original).asHarmless();
    }
    Value value = facts.of(variable).value();
    return value == null || value instanceof ArrayValue || !canWrite(value)
        ? read(variable)
        : literal(Rewrite.CONSTANT_PROPAGATION, variable, value);
  }

  private Known read(Expr.Variable variable) {
    Known known = propagation.read(variable);
    log.saw(variable, known.value());
    misleads |= variable.type().kind() != null && variable.type().kind() != known.kind();
    return known;
  }

  @Override
  public Known visitArrayLiteral(Expr.ArrayLiteral array) {
    List<Known> elements = rewrite(array.elements());
    List<Expr> trees = trees(array.elements(), elements);
    List<Value> literals = new ArrayList<>();
    boolean isHarmless = true;
    for (Known element : elements) {
      isHarmless &= element.isHarmless();
      if (element.tree() instanceof Expr.Literal literal) {
        literals.add(literal.value());
      }
    }
    if (literals.size() == trees.size()) { // It reads the same, and is built only once.
      return visitLiteral(new Expr.Literal(ArrayValue.of(literals), array.span()));
    }
    Expr tree =
        Trees.same(trees, array.elements()) ? array : new Expr.ArrayLiteral(trees, array.span());
    return fold(array, new Known(tree, null, Kind.ARRAY, isHarmless), Folding.values(elements));
  }

  @Override
  public Known visitIndex(Expr.Index index) {
    // An error names the variable that is indexed, so that one stays.
    Known target =
        index.target() instanceof Expr.Variable named ? read(named) : rewrite(index.target());
    Known position = rewrite(index.index());
    if ((target.kind() != null && !Kinds.isSequence(target.kind()))
        || (position.kind() != null && !position.kind().isNumber())) {
      return Known.risky(index, null);
    }
    Expr tree =
        Trees.same(target.tree(), index.target()) && Trees.same(position.tree(), index.index())
            ? index
            : new Expr.Index(target.tree(), position.tree(), index.span());
    Kind kind = target.kind() == Kind.STRING ? Kind.STRING : null;
    return fold(index, Known.risky(tree, kind), Folding.values(target, position));
  }

  @Override
  public Known visitUnary(Expr.Unary unary) {
    Known operand = rewrite(unary.operand());
    Kind kind = Kinds.of(unary.op(), operand.kind(), semantics);
    if (kind == null && operand.kind() != null) {
      return Known.risky(unary, null);
    }
    Expr tree =
        Trees.same(operand.tree(), unary.operand())
            ? unary
            : new Expr.Unary(unary.op(), operand.tree(), unary.span());
    Known known = new Known(tree, null, kind, Harmless.isScalar(operand));
    Value value = operand.value();
    if (value != null) {
      return fold(unary, known, new Value[] {value});
    }
    Expr inner = facts.followsState() ? Identities.cancelled(unary, operand) : null;
    return inner == null ? known : identity(tree, known.as(inner));
  }

  @Override
  public Known visitBinary(Expr.Binary binary) {
    BinaryOp op = binary.op();
    Known left = rewrite(binary.left());
    if (left.value() != null && op.isDecidedBy(left.value(), semantics)) {
      Expr tree = with(binary, left.tree(), binary.right());
      return literal(Rewrite.CONSTANT_FOLDING, tree, semantics.truth(op == BinaryOp.OR));
    }
    Known right = rewrite(binary.right());
    Kind kind = Kinds.of(op, left.kind(), right.kind(), semantics);
    if (kind == null && Kinds.clash(op, left.kind(), right.kind(), semantics)) {
      return Known.risky(binary, null);
    }
    Expr tree = with(binary, left.tree(), right.tree());
    Value[] values = Folding.values(left, right);
    if (values != null) {
      return fold(binary, Known.risky(tree, kind), values);
    }
    Known operand = facts.followsState() ? Identities.operand(op, left, right, semantics) : null;
    return operand == null
        ? new Known(tree, null, kind, Harmless.operator(op, left, right))
        : identity(tree, operand);
  }

  private static Expr with(Expr.Binary binary, Expr left, Expr right) {
    return Trees.same(left, binary.left()) && Trees.same(right, binary.right())
        ? binary
        : new Expr.Binary(binary.op(), left, right, binary.span());
  }

  @Override
  public Known visitCall(Expr.Call call) {
    List<Known> arguments = rewrite(call.arguments());
    List<Expr> trees = trees(call.arguments(), arguments);
    if (Trees.same(trees, call.arguments()) || clashes(call, arguments)) {
      return Known.risky(call, null);
    }
    return Known.risky(
        new Expr.Call(call.name(), call.nameSpan(), call.function(), trees, call.span()), null);
  }

  private boolean clashes(Expr.Call call, List<Known> arguments) {
    List<Expr.Variable> parameters = functions.get(call.function()).parameters();
    // In the shell, a function may be replaced by one with other parameters.
    boolean clashes = parameters.size() != arguments.size();
    for (int i = 0; !clashes && i < parameters.size(); i++) {
      clashes = Kinds.clash(parameters.get(i).type(), arguments.get(i).kind(), semantics);
    }
    return clashes;
  }

  @Override
  public Known visitBuiltinCall(Expr.BuiltinCall call) {
    List<Known> arguments = rewrite(call.arguments());
    if (Kinds.clash(call.builtin(), arguments, semantics)) {
      return Known.risky(call, null);
    }
    List<Expr> trees = trees(call.arguments(), arguments);
    Expr tree =
        Trees.same(trees, call.arguments())
            ? call
            : new Expr.BuiltinCall(call.builtin(), trees, call.span());
    Kind kind = Kinds.of(call.builtin(), arguments, semantics);
    Known known = new Known(tree, null, kind, Harmless.call(call.builtin(), arguments));
    Value[] values = Folding.values(arguments);
    return values != null && Folding.isCheap(call.builtin(), values)
        ? fold(call, known, values)
        : known;
  }

  /** Folds an operation, whose operands are already rewritten, if all their values are known. */
  private Known fold(Expr original, Known operation, Value @Nullable [] operands) {
    if (operands == null) {
      return operation;
    }
    Value value = Folding.apply(original, operands, semantics);
    if (value == null) {
      return Known.risky(original, operation.kind());
    }
    return SmallValues.isSmall(value) && canWrite(value)
        ? literal(Rewrite.CONSTANT_FOLDING, operation.tree(), value)
        : Known.constant(operation.tree(), value);
  }

  private boolean canWrite(Value value) {
    return SmallValues.hasLiteral(value, semantics)
        && (facts.depth() + 2 * nesting < MAX_NESTING || !SmallValues.nests(value));
  }

  private Known literal(Rewrite rewrite, Expr before, Value value) {
    Expr literal = new Expr.Literal(value, before.span());
    boolean isOnlySigned =
        before instanceof Expr.Unary sign
            && sign.operand() instanceof Expr.Literal
            && SmallValues.isNegative(value);
    if (!isOnlySigned) {
      log.add(rewrite, before, literal);
    }
    return new Known(literal, value, value.kind(), true);
  }

  private Known identity(Expr before, Known after) {
    log.add(Rewrite.IDENTITY, before, after.tree());
    return after;
  }
}
