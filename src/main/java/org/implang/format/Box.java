package org.implang.format;

/** A part of a statement, which stays on one line if it fits and else knows where to break. */
interface Box {
  Box SPACE =
      new Box() {
        @Override
        public Extent extent() {
          return Extent.SPACE;
        }

        @Override
        public void print(Page page, int indent, int tail) {
          page.space();
        }
      };

  Extent extent();

  /**
   * Writes it from where the page has got to.
   *
   * @param indent that of the construct around it, from which its own lines are indented
   * @param tail the width of what follows it before a line can end
   */
  void print(Page page, int indent, int tail);
}
