package org.implang.source;

/** A file that holds no program text: it is binary, badly encoded or too large. */
public final class UnreadableSource extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  UnreadableSource(Diagnostic diagnostic) {
    super(diagnostic.message());
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
