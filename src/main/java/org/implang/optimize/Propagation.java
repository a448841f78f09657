package org.implang.optimize;

import org.implang.ast.Expr.Variable;
import org.implang.value.Kind;
import org.implang.value.Semantics;
import org.implang.value.Type;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** Carries constants and copies from where they are assigned to where they are read. */
final class Propagation {
  private final Facts facts;
  private final Semantics semantics;

  Propagation(Facts facts, Semantics semantics) {
    this.facts = facts;
    this.semantics = semantics;
  }

  /** What reading a variable gives. */
  Known read(Variable variable) {
    Fact fact = facts.of(variable);
    return new Known(variable, fact.value(), fact.kind(), fact.isReadable());
  }

  /** The variable that this one is a copy of, if neither has changed since. */
  @Nullable Variable original(Variable variable) {
    Fact.Copy copy = facts.of(variable).copy();
    if (copy == null || !Trees.same(facts.of(copy.source()), copy.fact())) {
      return null;
    }
    Variable source = copy.source();
    return new Variable(source.name(), source.slot(), source.type(), variable.span());
  }

  /** Notes that a variable has taken a value, as its type converts it. */
  void assigned(Variable target, Known value) {
    Type type = target.type();
    Kind kind = type.kind() == null ? value.kind() : type.kind();
    Value constant =
        value.value() == null ? null : Folding.admitted(type, value.value(), semantics);
    if (constant != null) {
      facts.learn(target, Fact.of(constant));
    } else if (kind == value.kind() && value.tree() instanceof Variable source) {
      facts.learn(target, new Fact(null, kind, true, new Fact.Copy(source, facts.of(source))));
    } else {
      facts.learn(target, Fact.assigned(kind));
    }
  }
}
