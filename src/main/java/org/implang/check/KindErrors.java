package org.implang.check;

import org.implang.ast.Expr;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Faults;
import org.implang.ast.Function;
import org.implang.source.Diagnostic;
import org.implang.source.Span;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Kind;
import org.implang.value.Type;
import org.jspecify.annotations.Nullable;

/** Words a static {@code TypeMismatch}. Labels name kinds, since the fault saw only samples. */
final class KindErrors {
  private KindErrors() {}

  static Diagnostic unary(Expr.Unary unary, Kind operand, Fault fault) {
    return mismatch(unary.span(), fault, "the operand is " + operand.noun());
  }

  static Diagnostic binary(Expr.Binary binary, Kind left, Kind right, Fault fault) {
    String label = "the left side is " + left.noun() + ", and the right side " + right.noun();
    return mismatch(binary.span(), fault, label);
  }

  static Diagnostic index(Span span, Kind target, Kind index, Fault fault) {
    return mismatch(span, fault, "this indexes " + target.noun() + " with " + index.noun());
  }

  static Diagnostic condition(Span span, Kind kind, Fault fault) {
    return mismatch(span, fault, "this is " + kind.noun());
  }

  static Diagnostic size(Span span, Kind kind, Fault fault) {
    return mismatch(span, fault, "the size is " + kind.noun());
  }

  static Diagnostic assignment(Span span, Symbol target, Kind value, Fault fault) {
    Diagnostic error = mismatch(span, fault, "this gives '" + target.name + "' " + value.noun());
    if (error.help() == null) {
      error = error.withHelp(conversion(value, target.type));
    }
    return withDeclaration(error, target);
  }

  static Diagnostic store(Span span, Symbol array, Fault fault) {
    return withDeclaration(mismatch(span, fault, ""), array);
  }

  static Diagnostic setting(Setting setting, Symbol symbol, Fault fault) {
    return withDeclaration(Faults.at(setting.span(), fault), symbol);
  }

  static Diagnostic argument(
      Span span, Function function, Variable parameter, Kind value, Fault fault) {
    String name = "'" + parameter.name() + "'";
    String label = "this gives " + value.noun() + " to " + name + " of '" + function.name() + "'";
    return mismatch(span, fault, label)
        .withRelated(parameter.span(), name + " is declared here")
        .withHelp(fault.help() != null ? fault.help() : conversion(value, parameter.type()));
  }

  static Diagnostic argument(Span span, Builtin builtin, Fault fault) {
    return mismatch(span, fault, "").withNote(builtin.signature() + ": " + builtin.description());
  }

  private static Diagnostic mismatch(Span span, Fault fault, String label) {
    return Faults.at(span, fault).withLabel(label);
  }

  private static Diagnostic withDeclaration(Diagnostic error, Symbol symbol) {
    Span declaration = symbol.declaration;
    if (declaration == null || Spans.contains(error.span(), declaration)) {
      return error;
    }
    return error.withRelated(declaration, "'" + symbol.name + "' is declared here");
  }

  private static @Nullable String conversion(Kind value, Type type) {
    boolean wantsNumber = type == Type.INT || type == Type.REAL;
    if (type == Type.STRING || (wantsNumber && value == Kind.STRING)) {
      return "convert the value with " + type.keyword() + "(...)";
    }
    if (type == Type.BOOL && value.isNumber()) {
      return "write 'true' or 'false', or compare the number, as in 'x != 0'";
    }
    if (value == Kind.ARRAY) {
      return "take one element, as in 'v[0]', or declare the variable 'array'";
    }
    return type.kind() == Kind.ARRAY
        ? "make an array of the value with '[x]', or set one element with 'v[0] = x'"
        : null;
  }
}
