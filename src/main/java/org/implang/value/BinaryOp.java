package org.implang.value;

/** The operators that stand between two operands. */
public enum BinaryOp {
  MULTIPLY("*", Level.PRODUCT),
  DIVIDE("/", Level.PRODUCT),
  FLOOR_DIVIDE("div", Level.PRODUCT),
  MODULO("%", Level.PRODUCT),
  MATRIX_PRODUCT("@", Level.PRODUCT),
  ADD("+", Level.SUM),
  SUBTRACT("-", Level.SUM),
  JOIN("++", Level.JOIN),
  STACK("#", Level.JOIN),
  EQUAL("==", Level.COMPARISON),
  NOT_EQUAL("!=", Level.COMPARISON),
  LESS("<", Level.COMPARISON),
  LESS_OR_EQUAL("<=", Level.COMPARISON),
  GREATER(">", Level.COMPARISON),
  GREATER_OR_EQUAL(">=", Level.COMPARISON),
  AND("&&", Level.AND),
  OR("||", Level.OR);

  /** The levels of precedence, loosest first. */
  public enum Level {
    OR,
    AND,
    COMPARISON,
    JOIN,
    SUM,
    PRODUCT
  }

  private final String symbol;
  private final Level level;

  BinaryOp(String symbol, Level level) {
    this.symbol = symbol;
    this.level = level;
  }

  /** The canonical spelling. */
  public String symbol() {
    return symbol;
  }

  public Level level() {
    return level;
  }

  public boolean isComparison() {
    return level == Level.COMPARISON;
  }

  public boolean isLogical() {
    return this == AND || this == OR;
  }

  /** Whether it is one of the six that work on numbers, and element by element on arrays. */
  public boolean isArithmetic() {
    return level == Level.SUM || (level == Level.PRODUCT && this != MATRIX_PRODUCT);
  }

  /**
   * Whether the right operand is skipped after this left one. The result is then the {@linkplain
   * Semantics#truth truth} of the left.
   */
  public boolean isDecidedBy(Value left, Semantics semantics) {
    return isLogical() && semantics.isTruth(left) && semantics.holds(left) == (this == OR);
  }

  /** The result for two evaluated operands, which stay as they are. */
  public Value apply(Value left, Value right, Semantics semantics) {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, FLOOR_DIVIDE, MODULO ->
          Arithmetic.apply(this, left, right, semantics);
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          semantics.truth(Comparison.holds(this, left, right));
      case AND, OR -> Logic.apply(this, left, right, semantics);
      case JOIN, STACK -> Joining.apply(this, left, right, semantics);
      case MATRIX_PRODUCT -> MatrixProduct.apply(left, right, semantics);
    };
  }
}
