package org.implang.compile;

import org.implang.interpret.Meter;

/** The run that code is compiled for. Its objects are constants in that code. */
record Run(TieredInterpreter interpreter, Profile profile, Heat heat) {
  Meter meter() {
    return interpreter.meter();
  }
}
