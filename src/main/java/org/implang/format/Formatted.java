package org.implang.format;

import java.util.List;
import org.implang.source.Diagnostic;

/** A formatted program. If there are errors, the text is the original. */
public record Formatted(String text, List<Diagnostic> errors) {
  public Formatted {
    errors = List.copyOf(errors);
  }
}
