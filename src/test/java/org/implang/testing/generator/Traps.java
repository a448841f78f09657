package org.implang.testing.generator;

import org.implang.ast.Dialect;

/** Writes the few patterns that mislead an analysis and that chance alone would hardly make. */
final class Traps {
  private final Plan plan;
  private final Names names;
  private final Expressions expressions;

  Traps(Plan plan, Names names, Expressions expressions) {
    this.plan = plan;
    this.names = names;
    this.expressions = expressions;
  }

  String any() {
    return switch (plan.mustDeclare() ? 0 : plan.dice.below(10)) {
      case 0, 1, 2 -> negativeZero();
      case 3, 4, 5 -> kindByBranch();
      case 6 -> deadStoreOfUnset();
      case 7 -> endlessButForAFailure();
      default -> plan.dialect == Dialect.IMP ? intInDeadCode() : kindByBranch();
    };
  }

  private String negativeZero() {
    String operation = plan.dice.oneOf("+ 0", "- 0", "- -0.0", "* 1", "* 0");
    return "print(-real((%s) %% 1) %s);\n".formatted(expressions.of(Shape.INT), operation);
  }

  private String kindByBranch() {
    return "if %s then %s = 2; else %2$s = 2.5; end print(%2$s * 0, %2$s div 1);\n"
        .formatted(expressions.of(Shape.BOOL), names.fresh(Shape.NUMBER));
  }

  private String deadStoreOfUnset() {
    return "if %s then %s = 1; end %s = %2$s; %3$s = 0;\n"
        .formatted(expressions.of(Shape.BOOL), names.fresh(Shape.INT), names.fresh(Shape.INT));
  }

  private String endlessButForAFailure() {
    return "%s = true; if (%s) && eof() then while %1$s do assert false; end end\n"
        .formatted(names.fresh(Shape.BOOL), expressions.of(Shape.BOOL));
  }

  private String intInDeadCode() {
    return "if false then int %s; end print((%s) / 2);\n"
        .formatted(names.fresh(Shape.INT), expressions.of(Shape.INT));
  }
}
