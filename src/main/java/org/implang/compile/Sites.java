package org.implang.compile;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.DUP;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.compile.Bytecode.Local;
import org.jspecify.annotations.Nullable;

/** Writes the code that remembers the last {@link Site} passed, and the results of its effects. */
final class Sites {
  private final Context context;
  private final Bytecode code;
  private final List<Expr> effects;
  private final Local number;
  private final List<Local> results = new ArrayList<>();
  private Site current;

  Sites(Context context) {
    this.context = context;
    this.code = context.code();
    this.effects = context.routine().uses().effects();
    this.number = code.newVariable(List.of(int.class));
    this.current = Site.before(context.routine(), null);
    pass(current);
    for (Expr effect : effects) {
      Local result = code.newVariable(resultRep(effect).parts());
      code.clear(result);
      results.add(result);
    }
  }

  /** A statement starts, or, with no rest, the routine ends. */
  void before(Site.@Nullable Rest rest) {
    pass(Site.before(context.routine(), rest));
  }

  /** An effect starts. From here on the interpreter must not do it again. */
  void commitTo(Expr effect) {
    pass(current.after(effect));
  }

  /** Something starts whose errors are not inside the last call. */
  void leaveCall() {
    pass(current.withNoCallInProgress());
  }

  /** Keeps the result of an effect, which stays on the stack. */
  void keepResult(Expr effect) {
    Local result = results.get(Fallback.indexOf(effect, effects));
    code.store(result);
    code.load(result);
  }

  Rep resultRep(Expr effect) {
    Routine callee = effect instanceof Expr.Call call ? context.routines().callee(call) : null;
    return callee == null ? Rep.ANY : callee.resultRep();
  }

  void pushNumber() {
    code.load(number);
  }

  void pushResults() {
    code.newValueArray(results.size());
    for (int i = 0; i < results.size(); i++) {
      code.op(DUP);
      code.pushInt(i);
      code.load(results.get(i));
      Conversions.convert(resultRep(effects.get(i)), Rep.ANY, code);
      code.op(AASTORE);
    }
  }

  private void pass(Site site) {
    current = site;
    code.pushInt(context.fallback().numberOf(site));
    code.store(number);
  }
}
