package org.implang.compile;

import org.implang.interpret.Frame;

/** The class that a region is compiled into. */
interface CompiledCode {
  /** Runs the region to its end, and answers whether a {@code return} ended it. */
  boolean run(Frame frame);
}
