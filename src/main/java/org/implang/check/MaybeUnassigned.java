package org.implang.check;

import java.util.BitSet;
import java.util.List;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Program;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Span;

/** Warns, once for a name, where some path reads it before assigning it. */
final class MaybeUnassigned {
  private MaybeUnassigned() {}

  static void find(Program program, List<Diagnostic> warnings) {
    for (Routine routine : Routine.all(program)) {
      EarlyReads reads = new EarlyReads(routine);
      BitSet assignedLater = routine.assignedSlots();
      assignedLater.andNot(routine.givenSlots());
      for (Variable variable : routine.scope().variables()) {
        Variable read = reads.first(variable.slot());
        if (read != null && assignedLater.get(variable.slot())) {
          warnings.add(warning(read, variable.span()));
        }
      }
    }
  }

  private static Diagnostic warning(Variable read, Span firstWrite) {
    String name = "'" + read.name() + "'";
    Diagnostic warning =
        Diagnostic.of(Code.MAYBE_UNASSIGNED, read.span(), name + " may have no value yet")
            .withLabel("a run can get here before it has assigned " + name)
            .withHelp("give it a starting value earlier, outside any branch or loop");
    return firstWrite.start() == read.span().start()
        ? warning
        : warning.withRelated(firstWrite, "first assigned here");
  }
}
