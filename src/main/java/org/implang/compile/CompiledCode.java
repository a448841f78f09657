package org.implang.compile;

import org.implang.interpret.Frame;

/** The class that a region is compiled into. */
interface CompiledCode {
  /** How a run of a region ends. */
  enum Outcome {
    FINISHED,
    RETURNED,
    /** The region is a loop that has more to do, and is to be run again. */
    PAUSED
  }

  Outcome run(Frame frame);
}
