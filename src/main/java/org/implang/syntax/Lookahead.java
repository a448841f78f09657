package org.implang.syntax;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PrecedencePredicateTransition;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.implang.syntax.generated.ImpParser;
import org.jspecify.annotations.Nullable;

/**
 * Makes the parser's choices from the next two tokens, which is all that the grammar needs. ANTLR's
 * own prediction can look any distance ahead, and setting that up takes a tenth of imp's start-up.
 */
final class Lookahead extends ParserATNSimulator {
  private static final int LAST_TYPE = ImpParser._ATN.maxTokenType;
  private static final int TYPES = LAST_TYPE + 2;
  private static final int PRECEDENCES = 16;

  /** By decision and precedence, then by the two tokens. Threads that race write the same. */
  private static final byte[] @Nullable [] CHOICES =
      new byte[ImpParser._ATN.getNumberOfDecisions() * PRECEDENCES][];

  /** Where to go on when a rule ends. */
  private record Caller(ATNState next, @Nullable Caller outer) {}

  Lookahead(Parser parser, ParserATNSimulator general) {
    super(parser, general.atn, general.decisionToDFA, general.getSharedContextCache());
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    int table = decision * PRECEDENCES + parser.getPrecedence();
    byte[] choices = CHOICES[table];
    if (choices == null) {
      choices = new byte[TYPES * TYPES];
      CHOICES[table] = choices;
    }
    int tokens = (input.LA(1) + 1) * TYPES + input.LA(2) + 1;
    if (choices[tokens] == 0) {
      choices[tokens] = (byte) choose(atn.getDecisionState(decision), input);
    }
    return choices[tokens];
  }

  /** The first alternative that gets furthest. If none fits, the parser gets stuck within it. */
  private int choose(ATNState decision, TokenStream input) {
    int best = 0;
    int bestReach = -1;
    for (int i = 0; i < decision.getNumberOfTransitions(); i++) {
      int reach = reach(decision.transition(i), null, input, 0);
      if (reach > bestReach) {
        best = i;
        bestReach = reach;
      }
    }
    return best + 1;
  }

  /** Two points for each token that can be read, and one for getting to the end of the rule. */
  private int reach(ATNState state, @Nullable Caller caller, TokenStream input, int read) {
    int best = 2 * read;
    if (read == 2) {
      return best;
    }
    if (state instanceof RuleStopState) {
      return caller == null ? best + 1 : reach(caller.next(), caller.outer(), input, read);
    }
    for (int i = 0; i < state.getNumberOfTransitions(); i++) {
      best = Math.max(best, reach(state.transition(i), caller, input, read));
    }
    return best;
  }

  private int reach(Transition step, @Nullable Caller caller, TokenStream input, int read) {
    if (step instanceof RuleTransition call) {
      return reach(call.target, new Caller(call.followState, caller), input, read);
    }
    if (step instanceof PrecedencePredicateTransition operator
        && caller == null
        && operator.precedence < parser.getPrecedence()) {
      return 2 * read;
    }
    if (step.isEpsilon()) {
      return reach(step.target, caller, input, read);
    }
    return step.matches(input.LA(read + 1), 0, LAST_TYPE)
        ? reach(step.target, caller, input, read + 1)
        : 2 * read;
  }
}
