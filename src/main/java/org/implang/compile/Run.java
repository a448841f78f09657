package org.implang.compile;

import java.util.List;
import org.implang.ast.Function;
import org.implang.interpret.Meter;

/** The run that code is compiled for. Its objects are constants in that code. */
record Run(
    TieredInterpreter interpreter,
    List<Function> functions,
    Profile profile,
    Meter meter,
    Heat heat) {}
