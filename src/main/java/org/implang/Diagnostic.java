package org.implang;

import java.util.Optional;
import org.implang.source.DiagnosticRenderer;

/**
 * An error or a warning, with its place. Lines and columns start at 1, and columns count code
 * points.
 */
public final class Diagnostic {
  private final org.implang.source.Diagnostic inner;

  Diagnostic(org.implang.source.Diagnostic inner) {
    this.inner = inner;
  }

  /** Whether it is an error, and not a warning. */
  public boolean isError() {
    return inner.isError();
  }

  /** Its name as {@code imp explain} lists it, such as {@code DivisionByZero}. */
  public String code() {
    return inner.code().title();
  }

  /** What is wrong, in one line. The wording may change between releases; the code does not. */
  public String message() {
    return inner.message();
  }

  /** What to type instead. */
  public Optional<String> help() {
    return Optional.ofNullable(inner.help());
  }

  /** The name of the program, or {@code --set NAME} if it is about a given variable. */
  public String file() {
    return inner.span().source().name();
  }

  /** The line on which it starts. */
  public int line() {
    return inner.span().line();
  }

  /** The column at which it starts. */
  public int column() {
    return inner.span().column();
  }

  /** The line on which it ends. */
  public int endLine() {
    return inner.span().endLine();
  }

  /** The column just past its end. */
  public int endColumn() {
    return inner.span().endColumn();
  }

  /** The whole text that {@code imp} shows, with the excerpt, and with or without ANSI colours. */
  public String render(boolean color) {
    return DiagnosticRenderer.render(inner, color);
  }

  /** The first line of that text: {@code FILE:LINE:COLUMN: error[Name]: message}. */
  @Override
  public String toString() {
    return DiagnosticRenderer.headline(inner);
  }
}
