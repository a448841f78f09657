package org.implang.interpret;

/** A statement or a block, ready to run. */
public abstract class Action {
  /** Runs it, and answers whether a {@code return} ended it. */
  public abstract boolean execute(Frame frame);
}
