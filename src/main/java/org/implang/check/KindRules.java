package org.implang.check;

import static org.implang.ast.Samples.sample;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Function;
import org.implang.source.Diagnostic;
import org.implang.source.Span;
import org.implang.value.ArrayValue;
import org.implang.value.BinaryOp;
import org.implang.value.Builtin;
import org.implang.value.Fault;
import org.implang.value.Indexing;
import org.implang.value.IntValue;
import org.implang.value.Kind;
import org.implang.value.Semantics;
import org.implang.value.Type;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Finds the kind of an operation, or its mismatch, by trying it on a sample of each known kind. So
 * the operators stay defined once, and a static error reads as the run's error would.
 *
 * <p>A null kind is an unknown one. An operation that has failed has no kind either, which keeps
 * one mistake from causing a second error.
 */
final class KindRules {
  private final Semantics semantics;
  private final List<Diagnostic> errors;

  KindRules(Semantics semantics, List<Diagnostic> errors) {
    this.semantics = semantics;
    this.errors = errors;
  }

  /** A sample that has an element at the index that a sample number stands for. */
  private static Value indexable(Kind kind) {
    return kind == Kind.ARRAY ? ArrayValue.of(IntValue.ONE, IntValue.ONE) : sample(kind);
  }

  private static boolean isMismatch(Fault fault) {
    return fault.reason() == Fault.Reason.TYPE_MISMATCH;
  }

  @Nullable Kind unary(Expr.Unary unary, @Nullable Kind operand) {
    if (operand == null) {
      return null;
    }
    try {
      return unary.op().apply(sample(operand), semantics).kind();
    } catch (Fault fault) {
      if (isMismatch(fault)) {
        errors.add(KindErrors.unary(unary, operand, fault));
      }
      return null;
    }
  }

  @Nullable Kind binary(Expr.Binary binary, @Nullable Kind left, @Nullable Kind right) {
    if (left == null || right == null) {
      return null;
    }
    try {
      Kind kind = binary.op().apply(sample(left), sample(right), semantics).kind();
      // Shapes decide whether a product is a number or an array.
      return binary.op() == BinaryOp.MATRIX_PRODUCT ? null : kind;
    } catch (Fault fault) {
      if (isMismatch(fault)) {
        errors.add(KindErrors.binary(binary, left, right, fault));
      }
      return null;
    }
  }

  void index(@Nullable Kind target, @Nullable Kind index, Span span) {
    if (target == null || index == null) {
      return;
    }
    try {
      Indexing.get(indexable(target), sample(index), false);
    } catch (Fault fault) {
      errors.add(KindErrors.index(span, target, index, fault));
    }
  }

  void condition(@Nullable Kind kind, Span span) {
    if (kind == null) {
      return;
    }
    try {
      semantics.holds(sample(kind));
    } catch (Fault fault) {
      errors.add(KindErrors.condition(span, kind, fault));
    }
  }

  void size(@Nullable Kind kind, Span span) {
    if (kind == null) {
      return;
    }
    try {
      Type.zeros(sample(kind), semantics);
    } catch (Fault fault) {
      errors.add(KindErrors.size(span, kind, fault));
    }
  }

  void assignment(Symbol target, @Nullable Kind value, Span span) {
    if (value == null) {
      return;
    }
    try {
      target.certainType().admit(sample(value), null, semantics);
    } catch (Fault fault) {
      errors.add(KindErrors.assignment(span, target, value, fault));
    }
  }

  /** Judges only the first index: any further one applies to an element. */
  void store(Symbol array, List<Resolved> indexes, @Nullable Kind value, Span span) {
    Kind target = array.certainType().kind();
    Kind index = indexes.get(0).kind();
    if (target == null || index == null || value == null) {
      return;
    }
    try {
      Value element = indexes.size() == 1 ? sample(value) : IntValue.ONE;
      Value[] path = {sample(index)};
      Indexing.store(indexable(target), array.type, path, element, semantics);
    } catch (Fault fault) {
      errors.add(KindErrors.store(span, array, fault));
    }
  }

  void arguments(Function function, List<Resolved> arguments, Span span) {
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = function.parameters().get(i);
      Kind kind = arguments.get(i).kind();
      try {
        if (kind != null) {
          parameter.type().admit(sample(kind), null, semantics);
        }
      } catch (Fault fault) {
        errors.add(KindErrors.argument(span, function, parameter, kind, fault));
      }
    }
  }

  void arguments(Builtin builtin, List<Resolved> arguments, Span span) {
    Value[] samples = new Value[arguments.size()];
    boolean anyIsKnown = false;
    for (int i = 0; i < samples.length; i++) {
      Kind kind = arguments.get(i).kind();
      anyIsKnown |= kind != null;
      Kind suitable = builtin == Builtin.SLICE && i == 0 ? Kind.ARRAY : Kind.INT;
      samples[i] = indexable(kind == null ? suitable : kind);
    }
    try {
      if (anyIsKnown) {
        builtin.apply(samples, semantics);
      }
    } catch (Fault fault) {
      if (isMismatch(fault)) {
        errors.add(KindErrors.argument(span, builtin, fault));
      }
    }
  }
}
