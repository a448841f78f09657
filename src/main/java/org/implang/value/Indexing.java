package org.implang.value;

import org.implang.value.Fault.Reason;

/** Reading {@code a[i]} and storing into {@code a[i][j]}. */
public final class Indexing {
  // What messages call the indexed value, until someone who knows its name calls naming.
  static final String WHOLE_ARRAY = "the array";
  static final String WHOLE_STRING = "the string";
  private static final String ROW = "this row of " + WHOLE_ARRAY;

  private static final int MOST_COPIED_AHEAD = 1 << 18;

  private Indexing() {}

  /**
   * The element at an index. Whoever keeps it must {@link Value#share} it.
   *
   * @param nested whether the target is itself an element
   */
  public static Value get(Value target, Value index, boolean nested) {
    if (target instanceof ArrayValue array) {
      return array.get(position(index, array.length(), WHOLE_ARRAY));
    }
    if (target instanceof StringValue string) {
      return StringValue.ofCodePoint(
          string.codePointAt(position(index, string.length(), WHOLE_STRING)));
    }
    throw hasNoElements(target, nested);
  }

  /**
   * Stores an element, copying each array on the way that has another holder. A store that fails
   * changes nothing.
   *
   * @param root the value of a variable of the given type
   * @return the new value of that variable
   */
  public static ArrayValue store(
      Value root, Type type, Value[] indexes, Value element, Semantics semantics) {
    if (root instanceof ArrayValue owned
        && type != Type.SIZED_INT_ARRAY
        && storesInPlace(owned, indexes, element)) {
      return owned;
    }
    ArrayValue result = storable(root, false).writable();
    ArrayValue array = result;
    int last = indexes.length - 1;
    for (int level = 0; level < last; level++) {
      int position = position(indexes[level], array.length(), level == 0 ? WHOLE_ARRAY : ROW);
      array = ownRow(array, position);
    }
    boolean mayGrow = semantics.lenientShapes() && !(last == 0 && type.isSized());
    if (mayGrow && floor(indexes[last]) >= array.length()) {
      array.add(element);
    } else {
      int position = position(indexes[last], array.length(), last == 0 ? WHOLE_ARRAY : ROW);
      array.set(position, type == Type.SIZED_INT_ARRAY ? Type.intElement(element) : element);
    }
    return result;
  }

  /**
   * A row that may change. A program that fills an {@code array(n, row)} in order gets its next
   * rows too, as many as it has had. They then lie together, which halves the time for a column.
   */
  @SuppressWarnings("ReferenceEquality") // Only the very same row is a sign of that.
  private static ArrayValue ownRow(ArrayValue matrix, int position) {
    ArrayValue row = storable(matrix.get(position), true);
    matrix.columns = null;
    if (row.isWritable()) {
      return row;
    }
    ArrayValue copy = row.writable();
    Value[] rows = matrix.values;
    rows[position] = copy;
    int most = Math.min(position, MOST_COPIED_AHEAD / (row.length() + 16));
    for (int ahead = 1; ahead <= most && position + ahead < matrix.length(); ahead++) {
      if (rows[position + ahead] != row
          || !(rows[position - ahead] instanceof ArrayValue done && done.isWritable())) {
        break;
      }
      rows[position + ahead] = row.writable();
    }
    return copy;
  }

  /** The usual case: indexes in range, and nothing to copy. */
  private static boolean storesInPlace(ArrayValue root, Value[] indexes, Value element) {
    ArrayValue array = root;
    int last = indexes.length - 1;
    for (int level = 0; level < last; level++) {
      array = Unboxed.rowToChange(array, plainPosition(indexes[level]));
    }
    return Unboxed.trySet(array, plainPosition(indexes[last]), element);
  }

  private static int plainPosition(Value index) {
    return PackedOperations.position(Packed.of(index));
  }

  private static ArrayValue storable(Value target, boolean nested) {
    if (target instanceof ArrayValue array) {
      return array;
    }
    if (target instanceof StringValue) {
      throw new Fault(Reason.TYPE_MISMATCH, "a character of a string cannot be assigned")
          .withHelp("build a new string with slice(...) and '++'");
    }
    throw hasNoElements(target, nested);
  }

  private static int position(Value index, int length, String subject) {
    long position = floor(index);
    if (position < 0 || position >= length) {
      throw outOfBounds(index, position < 0, length, subject);
    }
    return (int) position;
  }

  private static long floor(Value index) {
    if (index instanceof IntValue word) {
      return word.value();
    }
    if (index instanceof RealValue real) {
      return real.value() >= 0 ? (long) real.value() : -1;
    }
    if (index instanceof BigIntValue) {
      return Numbers.saturated(index);
    }
    throw Fault.mismatch("an index must be a number", index);
  }

  private static Fault outOfBounds(Value index, boolean before, int length, String subject) {
    boolean isNaN = index instanceof RealValue real && Double.isNaN(real.value());
    String where =
        isNaN ? " is no place in " : before ? " is before the start of " : " is past the end of ";
    return new Fault(
            Reason.INDEX_OUT_OF_BOUNDS, "index " + ValuePrinter.brief(index) + where + subject)
        .withLabel(extent(subject, length))
        .withHelp(before && !isNaN ? "indexes start at 0" : null);
  }

  /** The same fault, calling the indexed value by a name if it is about an index out of bounds. */
  public static Fault naming(Fault fault, String name) {
    if (fault.reason() != Reason.INDEX_OUT_OF_BOUNDS) {
      return fault;
    }
    String subject = fault.label().startsWith(WHOLE_STRING) ? WHOLE_STRING : WHOLE_ARRAY;
    return new Fault(fault.reason(), fault.message().replace(subject, name))
        .withLabel(fault.label().replace(subject, name))
        .withHelp(fault.help());
  }

  static String extent(String subject, int length) {
    String unit = subject.equals(WHOLE_STRING) ? " character" : " element";
    return subject
        + switch (length) {
          case 0 -> " is empty";
          case 1 -> " has 1" + unit + ", at 0";
          default -> " has " + length + unit + "s, at 0 to " + (length - 1);
        };
  }

  private static Fault hasNoElements(Value target, boolean nested) {
    if (!nested) {
      return Fault.mismatch("only an array or a string can be indexed", target);
    }
    return new Fault(Reason.DIMENSION_OUT_OF_BOUNDS, "there are too many indexes here")
        .withLabel(
            "the element "
                + ValuePrinter.brief(target)
                + " is "
                + target.kind().noun()
                + ", which has no elements");
  }
}
