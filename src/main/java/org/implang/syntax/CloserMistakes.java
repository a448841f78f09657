package org.implang.syntax;

import static org.implang.syntax.Role.ELIF;
import static org.implang.syntax.Role.ELSE;
import static org.implang.syntax.Role.END;
import static org.implang.syntax.Role.END_IF;
import static org.implang.syntax.Role.END_WHILE;
import static org.implang.syntax.Role.IF;
import static org.implang.syntax.Role.OPEN_BRACE;
import static org.implang.syntax.Role.SEMICOLON;
import static org.implang.syntax.Role.THEN;

import org.jspecify.annotations.Nullable;

/** An {@code end}, {@code else} or closing brace that is missing, wrong or one too many. */
final class CloserMistakes {
  private CloserMistakes() {}

  static @Nullable Repair misplacedElse(Scene s) {
    Block block = s.outline.open();
    if (!s.is(s.at, ELSE, ELIF) || !s.isBetweenStatements()) {
      return null;
    }
    Block ended = closedAt(s, s.is(s.at - 1, SEMICOLON) ? s.at - 2 : s.at - 1);
    boolean isOutdented =
        block != null
            && s.startsLine(s.at)
            && Layout.indent(s, s.at) < Layout.indent(s, block.keyword);
    if (block != null && (isOutdented || (block.hasBraces && block.kind == IF && ended == null))) {
      return MissingCloser.of(s, block);
    }
    if (ended != null && ended.takes(ELSE)) {
      return s.error(s.at, "this " + s.quote(s.at) + " comes after the end of its 'if'")
          .related(ended.closer, "the 'if' ends here")
          .help("remove that " + s.quote(ended.closer) + ": one 'end' closes all the branches")
          .delete(ended.closer, s.at);
    }
    if (block != null && block.kind == IF && block.elseWord != Block.NONE) {
      return MissingCloser.thief(s, block) != block
          ? MissingCloser.of(s, block)
          : s.error(s.at, "this 'if' already has its 'else', which must be the last branch")
              .related(block.elseWord, "the 'else' is here")
              .help("give that branch a condition with 'elif', or move it to the end")
              .assume(block.elseWord, block.elseWord + 1, "elif true then");
    }
    if (block != null && isTakenFurtherOut(s, block)) {
      return MissingCloser.of(s, block);
    }
    int past = s.is(s.at, ELSE) && !s.is(s.at + 1, IF) ? s.at + 1 : s.statementEnd(s.at + 1);
    boolean hasOpener = s.is(past, THEN, OPEN_BRACE);
    boolean isOwnBlock =
        s.is(past, OPEN_BRACE)
            || block == null
            || Layout.indent(s, s.at) > Layout.indent(s, block.keyword);
    return s.error(s.at, "this " + s.quote(s.at) + " belongs to no 'if'")
        .help("it must stand between an 'if ... then' and its 'end'")
        .assume(
            s.at,
            isOwnBlock || !hasOpener ? past : past + 1,
            !isOwnBlock ? ";" : hasOpener ? "if true" : closes(s, past) ? "if true then" : ";");
  }

  private static boolean closes(Scene s, int body) {
    return Layout.closer(s, s.at, body) >= 0;
  }

  /** A closer with no block open, or one in words straight after a block in braces. */
  static @Nullable Repair extra(Scene s) {
    Block block = s.outline.open();
    if (!s.tokens.written(s.at).isCloser() || !s.isBetweenStatements()) {
      return null;
    }
    if (block != null
        && !(s.startsLine(s.at)
            && Layout.indent(s, s.at) > Layout.indent(s, block.keyword)
            && !isTakenFurtherOut(s, block))) {
      return null;
    }
    Repair repair = s.error(s.at, "this " + s.quote(s.at) + " has nothing to close");
    Block early = closedEarly(s);
    if (early != null && block == null) {
      return repair
          .related(early.keyword, "the " + early.noun() + " starts here")
          .related(early.closer, "and already ends here, though this is indented as part of it")
          .help("remove the " + s.quote(early.closer) + " on line " + s.span(early.closer).line())
          .delete(early.closer);
    }
    Block last = closedAt(s, s.is(s.at - 1, SEMICOLON) ? s.at - 2 : s.at - 1);
    if (last != null) {
      repair.related(
          last.closer,
          "the "
              + last.noun()
              + " from line "
              + s.span(last.keyword).line()
              + " already ends here");
    }
    return repair.help("remove it").delete(s.at);
  }

  /** Since the last line at the margin of the stray closer, the first block closed too far in. */
  private static @Nullable Block closedEarly(Scene s) {
    int own = Layout.indent(s, s.at);
    int from = s.at - 1;
    while (from > 0 && !(s.startsLine(from) && Layout.indent(s, from) <= own)) {
      from--;
    }
    Block early = null;
    for (Block block : s.outline.blocks()) {
      if (block.closer > from
          && block.closer < (early == null ? s.at : early.closer)
          && Layout.closerShift(s, block) > 0) {
        early = block;
      }
    }
    return early;
  }

  static @Nullable Repair wrongOrMissing(Scene s) {
    Block block = s.outline.open();
    if (block == null || !s.isBetweenStatements()) {
      return null;
    }
    boolean linesUp =
        s.startsLine(s.at)
            && Layout.indent(s, s.at) == Layout.indent(s, block.keyword)
            && Layout.setsOff(s, block.keyword, block.body);
    if (s.at == s.draft.last()
        || MissingCloser.thief(s, block) != block
        || (isTakenFurtherOut(s, block) && !linesUp)) {
      return MissingCloser.of(s, block);
    }
    String owner =
        s.is(s.at, END_IF)
            ? "an 'if'"
            : s.is(s.at, END_WHILE)
                ? "a 'while'"
                : s.is(s.at, END) ? "a block without braces" : "a '{'";
    return s.error(
            s.at, s.quote(s.at) + " closes " + owner + ", not this " + s.quote(block.opener()))
        .related(block.opener(), "the " + block.noun() + " starts here")
        .help("write '" + block.closerText() + "'")
        .replace(s.at, block.closerText());
  }

  private static boolean isTakenFurtherOut(Scene s, Block block) {
    for (Block outer = block.parent; outer != null; outer = outer.parent) {
      if (outer.takes(s.tokens.written(s.at))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Block closedAt(Scene s, int closer) {
    return s.outline.blocks().stream().filter(b -> b.closer == closer).findFirst().orElse(null);
  }
}
