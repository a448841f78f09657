package org.implang.interpret;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;

/** Words the calls that led to an error, innermost first, with repeats folded. */
final class CallChain {
  private static final int LONGEST_CYCLE = 4;
  private static final int MOST_LINES = 10;

  private CallChain() {}

  static List<String> describe(List<Expr.Call> calls) {
    List<String> lines = new ArrayList<>();
    int next = 0;
    while (next < calls.size() - 1 && lines.size() < MOST_LINES) {
      int cycle = cycleAt(calls, next);
      int times = repeats(calls, next, cycle);
      for (int i = 0; i < cycle; i++) {
        lines.add(
            line(calls.get(next + i)) + (cycle == 1 && times > 1 ? " (" + times + " times)" : ""));
      }
      if (cycle > 1) {
        lines.add("those " + cycle + " calls repeat " + times + " times");
      }
      next += cycle * times;
    }
    if (calls.size() - next > 2) {
      lines.add((calls.size() - next - 1) + " more calls");
      next = calls.size() - 1;
    }
    for (Expr.Call call : calls.subList(next, calls.size())) {
      lines.add(line(call));
    }
    return lines;
  }

  private static String line(Expr.Call call) {
    return "in '" + Failures.shortened(call.name()) + "', called at " + call.span();
  }

  /** The length of the shortest run of calls from {@code start} that comes again at once, or 1. */
  private static int cycleAt(List<Expr.Call> calls, int start) {
    for (int cycle = 1; cycle <= LONGEST_CYCLE; cycle++) {
      if (repeats(calls, start, cycle) > 1) {
        return cycle;
      }
    }
    return 1;
  }

  private static int repeats(List<Expr.Call> calls, int start, int cycle) {
    int end = start + cycle;
    while (end < calls.size() && calls.get(end).span().equals(calls.get(end - cycle).span())) {
      end++;
    }
    return (end - start) / cycle;
  }
}
