package org.implang.trace;

import java.util.ArrayList;
import java.util.List;

/** A node of a big-step derivation, {@code ⟨subject, before⟩ ⇓ outcome}, filled in as it runs. */
final class Derivation {
  /** How a judgement ends: in a state, or else in words such as a value or an error's name. */
  record Outcome(String text, boolean isState) {}

  final String subject;
  final String before;
  final List<Derivation> premises = new ArrayList<>();
  Rule rule;
  Outcome outcome = new Outcome("…", false);

  /** What it printed, in words; mostly empty. */
  String remark = "";

  Derivation(Rule rule, String subject, String before) {
    this.rule = rule;
    this.subject = subject;
    this.before = before;
  }
}
