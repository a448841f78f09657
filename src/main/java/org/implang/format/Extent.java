package org.implang.format;

import java.util.List;

/**
 * The room that a box needs. Each box works this out once, which keeps formatting linear.
 *
 * @param width on one line, or {@link #ENDLESS} if it has a line end that must stay
 * @param head the width up to the first place where a line may end
 * @param canBreak whether there is such a place
 */
record Extent(int width, int head, boolean canBreak) {
  /** Wider than any line, and yet safe to add up. */
  static final int ENDLESS = 1 << 24;

  static final Extent NOTHING = of(0);
  static final Extent SPACE = of(1);
  static final Extent POSSIBLE_BREAK = new Extent(0, 0, true);
  static final Extent CERTAIN_BREAK = new Extent(ENDLESS, 0, true);

  static Extent of(int width) {
    return new Extent(width, width, false);
  }

  static Extent of(Piece piece) {
    return piece.spansLines()
        ? of(Page.width(piece.text().lines().findFirst().orElseThrow())).then(CERTAIN_BREAK)
        : of(Page.width(piece.text()));
  }

  /** Of boxes side by side, with {@code between} between each two. */
  static Extent of(List<Box> boxes, Extent between) {
    Extent all = NOTHING;
    for (int i = 0; i < boxes.size(); i++) {
      all = (i == 0 ? all : all.then(between)).then(boxes.get(i).extent());
    }
    return all;
  }

  Extent then(Extent next) {
    return new Extent(
        Math.min(width + next.width, ENDLESS), headWith(next.head), canBreak || next.canBreak);
  }

  boolean startsWithBreak() {
    return canBreak && head == 0;
  }

  /** The least that must go on the current line, when {@code tail} columns cling to its end. */
  int headWith(int tail) {
    return canBreak ? head : Math.min(head + tail, ENDLESS);
  }
}
