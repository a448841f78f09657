package org.implang.format;

import java.util.List;

/** Boxes one after another. It adds no place to break of its own. */
record Row(List<Box> boxes, Extent extent) implements Box {
  static Box of(Box... boxes) {
    return of(List.of(boxes));
  }

  static Box of(List<Box> boxes) {
    return boxes.size() == 1 ? boxes.get(0) : new Row(boxes, Extent.of(boxes, Extent.NOTHING));
  }

  @Override
  public void print(Page page, int indent, int tail) {
    int[] tails = new int[boxes.size() + 1];
    tails[boxes.size()] = tail;
    for (int i = boxes.size() - 1; i > 0; i--) {
      tails[i] = boxes.get(i).extent().headWith(tails[i + 1]);
    }
    for (int i = 0; i < boxes.size(); i++) {
      boxes.get(i).print(page, indent, tails[i + 1]);
    }
  }
}
