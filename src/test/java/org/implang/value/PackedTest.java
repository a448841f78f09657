package org.implang.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Dialect;
import org.junit.jupiter.api.Test;

/** The fast paths give what the operators' definitions give, at every edge of the packing. */
class PackedTest {
  private static final long EDGE = 1L << 48;

  private static List<Value> numbers() {
    List<Value> numbers = new ArrayList<>();
    for (long size :
        new long[] {0, 1, 2, 7, 1 << 24, (1L << 31) - 1, 1L << 31, 1L << 32, EDGE - 1}) {
      numbers.add(new IntValue(size));
      numbers.add(new IntValue(-size));
    }
    numbers.add(new IntValue(-EDGE));
    for (double size :
        new double[] {0, Double.MIN_VALUE, 0.5, 3, 1e308, Double.POSITIVE_INFINITY, Double.NaN}) {
      numbers.add(new RealValue(size));
      numbers.add(new RealValue(-size));
    }
    numbers.add(new RealValue(Double.longBitsToDouble(0x7FFE_0000_0000_0000L)));
    numbers.add(new RealValue(Double.longBitsToDouble(0x7FFD_0000_0000_0001L)));
    return numbers;
  }

  @Test
  void aNumberComesBackAsItWas() {
    for (Value number : numbers()) {
      assertThat(Packed.toValue(Packed.of(number))).isEqualTo(number);
    }
  }

  @Test
  void aLargerIntStaysBoxed() {
    for (long large : new long[] {EDGE, -EDGE - 1, Long.MAX_VALUE, Long.MIN_VALUE}) {
      assertThat(Packed.of(new IntValue(large))).isEqualTo(Packed.BOXED);
    }
  }

  @Test
  void arithmeticAgrees() {
    int fast = 0;
    for (Dialect dialect : Dialect.values()) {
      Semantics semantics = dialect.semantics(false);
      for (BinaryOp op : BinaryOp.values()) {
        for (Value a : op.isArithmetic() ? numbers() : List.<Value>of()) {
          for (Value b : numbers()) {
            long result = PackedOperations.calculate(op, Packed.of(a), Packed.of(b), semantics);
            if (result != Packed.BOXED) {
              fast++;
              assertThat(Packed.toValue(result))
                  .as("%s %s %s", a, op, b)
                  .isEqualTo(op.apply(a, b, semantics));
            }
          }
        }
      }
    }
    assertThat(fast).isGreaterThan(5000 * Dialect.values().length);
  }

  @Test
  void comparisonsAgree() {
    for (BinaryOp op : BinaryOp.values()) {
      for (Value a : op.isComparison() ? numbers() : List.<Value>of()) {
        for (Value b : numbers()) {
          assertThat(PackedOperations.holds(op, Packed.of(a), Packed.of(b)))
              .as("%s %s %s", a, op, b)
              .isEqualTo(Comparison.holds(op, a, b));
        }
      }
    }
  }

  @Test
  void anIndexFindsOnlyTheElementThatItMeans() {
    ArrayValue array = ArrayValue.ofInts(new long[] {10, 11, 12, 13});
    for (Value index : numbers()) {
      Value element =
          PackedOperations.elementAt(array, PackedOperations.position(Packed.of(index)));
      double place = Numbers.toReal(index);
      assertThat(element)
          .as("%s", index)
          .isEqualTo(place >= 0 && place < 4 ? Indexing.get(array, index, false) : null);
    }
  }
}
