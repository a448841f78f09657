package org.implang.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An array, which behaves as a value and is copied only on write.
 *
 * <p>An array knows whether anyone but its one owner holds it: for good once it is {@linkplain
 * #share shared}, or for the length of a call while it is {@linkplain #lend lent}. Whoever wants to
 * change it first asks for a {@link #writable} one. Numbers and bools are stored unboxed.
 */
public final class ArrayValue implements Value {
  /** Where the elements are kept. A store that does not fit moves them to a wider layout. */
  public enum Layout {
    /** In {@code words}. */
    INTS,
    /** In {@code words}, as the bits of doubles. */
    REALS,
    /** In {@code words}, with {@code flags} set for the reals. */
    NUMBERS,
    /** In {@code flags}. */
    BOOLS,
    /** In {@code values}. */
    VALUES;

    static Layout of(Value element) {
      if (element instanceof IntValue) {
        return INTS;
      }
      return element instanceof RealValue ? REALS : element instanceof BoolValue ? BOOLS : VALUES;
    }

    boolean hasWords() {
      return this == INTS || this == REALS || this == NUMBERS;
    }

    boolean hasFlags() {
      return this == NUMBERS || this == BOOLS;
    }

    Layout union(Layout other) {
      return this == other ? this : hasWords() && other.hasWords() ? NUMBERS : VALUES;
    }
  }

  private static final int SHARED = -1;
  private static final int SMALL = 16;
  private static final long[] NO_WORDS = {};
  private static final boolean[] NO_FLAGS = {};
  private static final Value[] NO_VALUES = {};

  Layout layout;
  long[] words = NO_WORDS;
  boolean[] flags = NO_FLAGS;
  Value[] values = NO_VALUES;
  int length;

  /** How many calls it is lent to, or {@link #SHARED}. */
  private int otherHolders;

  /** Whether a longer array goes on in the storage beyond this one's length. */
  private boolean isContinued;

  private ArrayValue(Layout layout, int length) {
    this.layout = layout;
    this.length = length;
  }

  public static ArrayValue empty() {
    return new ArrayValue(Layout.INTS, 0);
  }

  /** Takes over the elements: one that has another holder must already be shared. */
  public static ArrayValue of(Value... elements) {
    ArrayValue array = empty();
    if (elements.length > 0) {
      array.layout = Layout.of(elements[0]);
      array.reserve(elements.length);
      for (Value element : elements) {
        array.add(element);
      }
    }
    return array;
  }

  public static ArrayValue of(List<Value> elements) {
    return of(elements.toArray(NO_VALUES));
  }

  /** Takes over words that are all ints, or all the bits of reals. */
  static ArrayValue ofWords(Layout layout, long[] words) {
    ArrayValue array = new ArrayValue(layout, words.length);
    array.words = words;
    return array;
  }

  static ArrayValue filled(long length, Value fill) {
    ArrayValue array = new ArrayValue(Layout.of(fill), checkLength(length));
    array.reserve(array.length);
    if (fill instanceof IntValue number && number.value() != 0) {
      Arrays.fill(array.words, number.value());
    } else if (fill instanceof RealValue number) {
      Arrays.fill(array.words, Double.doubleToRawLongBits(number.value()));
    } else if (fill == BoolValue.TRUE) {
      Arrays.fill(array.flags, true);
    } else if (array.layout == Layout.VALUES) {
      Arrays.fill(array.values, fill.share());
    }
    return array;
  }

  @Override
  public Kind kind() {
    return Kind.ARRAY;
  }

  public int length() {
    return length;
  }

  /** The element at a checked index. Whoever keeps it must {@link Value#share} it. */
  public Value get(int index) {
    if (layout == Layout.VALUES) {
      return values[index];
    }
    if (layout == Layout.BOOLS) {
      return BoolValue.of(flags[index]);
    }
    long word = words[index];
    return isReal(index) ? new RealValue(Double.longBitsToDouble(word)) : new IntValue(word);
  }

  /** Whether an element that is kept in {@code words} is a real. */
  boolean isReal(int index) {
    return layout == Layout.REALS || (layout == Layout.NUMBERS && flags[index]);
  }

  /** An element that is kept in {@code words}, as the nearest real. */
  double asReal(int index) {
    return isReal(index) ? Double.longBitsToDouble(words[index]) : (double) words[index];
  }

  // Ownership

  @Override
  public ArrayValue share() {
    otherHolders = SHARED;
    return this;
  }

  /** Shares this array until the matching {@link #takeBack}. */
  public void lend() {
    if (otherHolders != SHARED) {
      otherHolders++;
    }
  }

  public void takeBack() {
    if (otherHolders != SHARED) {
      otherHolders--;
    }
  }

  /** Whether it has one holder, who may therefore change it in place. */
  public boolean isWritable() {
    return otherHolders == 0;
  }

  /** This array if nobody else holds it, and otherwise a copy. */
  ArrayValue writable() {
    return isWritable() ? this : slice(0, length);
  }

  // Changes, which need a writable array

  void set(int index, Value element) {
    if (layout != Layout.VALUES) {
      widen(Layout.of(element));
    }
    if (layout == Layout.VALUES) {
      values[index] = element;
    } else if (element instanceof IntValue number) {
      setWord(index, number.value(), false);
    } else if (element instanceof RealValue number) {
      setWord(index, Double.doubleToRawLongBits(number.value()), true);
    } else {
      flags[index] = element == BoolValue.TRUE;
    }
  }

  void setWord(int index, long word, boolean isReal) {
    words[index] = word;
    if (layout == Layout.NUMBERS) {
      flags[index] = isReal;
    }
  }

  void add(Value element) {
    makeRoom(Layout.of(element), 1);
    set(length++, element);
  }

  void addAll(ArrayValue other) {
    int count = other.length;
    if (count > 0) {
      makeRoom(other.layout, count);
      copy(other, 0, count);
    }
  }

  /** A new array with the elements from {@code from} up to but excluding {@code to}. */
  ArrayValue slice(int from, int to) {
    ArrayValue part = new ArrayValue(layout, 0);
    part.reserve(to - from);
    part.copy(this, from, to - from);
    return part;
  }

  /**
   * A new array with these elements and then those of {@code tail}. Where it can, it goes on in
   * this array's spare room, so that appending takes constant time on average in any expression.
   */
  ArrayValue followedBy(ArrayValue tail) {
    int total = checkLength((long) length + tail.length);
    ArrayValue result = new ArrayValue(length == 0 ? tail.layout : layout, 0);
    if (length > SMALL
        && !isContinued
        && total <= capacity()
        && layout.union(tail.layout) == layout) {
      result.words = words;
      result.flags = flags;
      result.values = values;
      result.length = length;
      result.share();
      share().isContinued = true;
    } else {
      result.reserve(length > SMALL ? Math.max(total, Capacity.after(length)) : total);
      result.copy(this, 0, length);
    }
    result.addAll(tail);
    return result;
  }

  /** Appends elements that there is room for, in a layout that can hold them. */
  private void copy(ArrayValue source, int from, int count) {
    Walk.pollIfLong(count);
    if (layout != source.layout || layout == Layout.VALUES) {
      for (int i = 0; i < count; i++) {
        set(length + i, source.get(from + i).share());
      }
    } else {
      if (layout.hasWords()) {
        System.arraycopy(source.words, from, words, length, count);
      }
      if (layout.hasFlags()) {
        System.arraycopy(source.flags, from, flags, length, count);
      }
    }
    length += count;
  }

  private void makeRoom(Layout added, int count) {
    int needed = checkLength((long) length + count);
    if (length > 0) {
      widen(added);
    } else if (layout != added) {
      layout = added;
      words = NO_WORDS;
      flags = NO_FLAGS;
    }
    if (needed > capacity()) {
      reserve(Math.max(needed, Capacity.after(length)));
    }
  }

  private int capacity() {
    return layout.hasWords() ? words.length : layout == Layout.BOOLS ? flags.length : values.length;
  }

  private void reserve(int capacity) {
    Walk.pollIfLong(capacity);
    if (layout.hasWords() && words.length < capacity) {
      words = Arrays.copyOf(words, capacity);
    }
    if (layout.hasFlags() && flags.length < capacity) {
      flags = Arrays.copyOf(flags, capacity);
    }
    if (layout == Layout.VALUES && values.length < capacity) {
      values = Arrays.copyOf(values, capacity);
    }
  }

  private void widen(Layout added) {
    Layout wider = layout.union(added);
    if (wider == layout) {
      return;
    }
    if (wider == Layout.NUMBERS) {
      flags = new boolean[words.length];
      Arrays.fill(flags, layout == Layout.REALS);
    } else {
      values = boxed();
      words = NO_WORDS;
      flags = NO_FLAGS;
    }
    layout = wider;
  }

  /** Equal neighbours share a box, so that a long run of zeros stays small. */
  private Value[] boxed() {
    Value[] boxes = new Value[capacity()];
    for (int i = 0; i < length; i++) {
      boolean repeats =
          i > 0 && layout.hasWords() && !layout.hasFlags() && words[i] == words[i - 1];
      boxes[i] = repeats ? boxes[i - 1] : get(i);
    }
    return boxes;
  }

  static int checkLength(long length) {
    if (length > Capacity.MAX) {
      throw Fault.limit("this array would be longer than the limit of 100,000,000 elements");
    }
    return (int) length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof ArrayValue that) || length != that.length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (!get(i).equals(that.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return length;
  }

  @Override
  public String toString() {
    return ValuePrinter.brief(this);
  }
}
