package org.implang.syntax;

/** What a whole source is read as. */
enum StartRule {
  PROGRAM,
  EXPRESSION
}
