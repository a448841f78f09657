package org.implang.optimize;

import java.util.Locale;

/** The name of every rewrite. */
public enum Rewrite {
  CONSTANT_FOLDING,
  CONSTANT_PROPAGATION,
  COPY_PROPAGATION,
  IDENTITY,
  DEAD_BRANCH,
  DEAD_LOOP,
  DEAD_STORE,
  UNREACHABLE_CODE,
  NO_EFFECT;

  /** The name as users see it, such as {@code dead-store}. */
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
