package org.implang.compile;

import static org.implang.compile.Guards.require;

import java.util.Objects;
import org.implang.value.ArrayValue;
import org.implang.value.StringValue;
import org.implang.value.Unboxed;
import org.implang.value.Value;

/** Reads an element of the kind that compiled code bets on, or throws. */
final class FastIndexing {
  private FastIndexing() {}

  static long realIndex(double index) {
    require(index >= 0);
    return (long) index;
  }

  static long intAt(ArrayValue array, long index) {
    int at = position(index, array.length());
    return Unboxed.hasInt(array, at)
        ? Unboxed.getInt(array, at)
        : Guards.toInt(Unboxed.getBox(array, at));
  }

  static double realAt(ArrayValue array, long index) {
    int at = position(index, array.length());
    return Unboxed.hasReal(array, at)
        ? Unboxed.getReal(array, at)
        : Guards.toReal(Unboxed.getBox(array, at));
  }

  static double numberAt(ArrayValue array, long index) {
    int at = position(index, array.length());
    if (Unboxed.hasReal(array, at)) {
      return Unboxed.getReal(array, at);
    }
    return Unboxed.hasInt(array, at)
        ? Guards.smallInt(Unboxed.getInt(array, at))
        : Guards.toNumber(Unboxed.getBox(array, at));
  }

  /** For an element that {@link #numberAt} has read. */
  static boolean isIntAt(ArrayValue array, long index) {
    return Unboxed.hasInt(array, (int) index) || Guards.isInt(Unboxed.getBox(array, (int) index));
  }

  static boolean boolAt(ArrayValue array, long index) {
    int at = position(index, array.length());
    return Unboxed.hasBools(array)
        ? Unboxed.getBool(array, at)
        : Guards.toBool(Unboxed.getBox(array, at));
  }

  static ArrayValue rowAt(ArrayValue array, long index) {
    return Guards.toArray(Unboxed.getBox(array, position(index, array.length())));
  }

  static Value valueAt(ArrayValue array, long index) {
    return array.get(position(index, array.length()));
  }

  static int charAt(StringValue string, long index) {
    return string.codePointAt(position(index, string.length()));
  }

  private static int position(long index, int length) {
    return (int) Objects.checkIndex(index, (long) length);
  }
}
