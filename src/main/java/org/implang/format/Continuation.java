package org.implang.format;

/**
 * A space and a box; or, where there is no room, the box on a line of its own, further in.
 *
 * @param hugs whether it would rather start on this line and break inside
 */
record Continuation(Box content, boolean hugs, Extent extent) implements Box {
  static Box of(Box content) {
    return of(content, false);
  }

  static Box of(Box content, boolean hugs) {
    return new Continuation(
        content, hugs, Extent.POSSIBLE_BREAK.then(Extent.SPACE).then(content.extent()));
  }

  @Override
  public void print(Page page, int indent, int tail) {
    int further = indent + Page.CONTINUATION;
    page.space();
    if (staysOnLine(page, further, tail)) {
      content.print(page, indent, tail);
    } else {
      page.newLine(further);
      content.print(page, further, tail);
    }
  }

  private boolean staysOnLine(Page page, int further, int tail) {
    Extent needed = content.extent();
    if (needed.startsWithBreak()) {
      return false;
    }
    if (page.column() <= further) {
      return true;
    }
    int head = needed.headWith(tail);
    return hugs ? page.fits(head) || !page.fitsAt(further, head) : page.fits(needed.width() + tail);
  }
}
