package org.implang.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a real with the fewest digits that read back exactly. */
public final class RealText {
  /** Decimals of up to this many digits are all different doubles, subnormal ones aside. */
  private static final int SAFE_DIGITS = 15;

  private RealText() {}

  public static String of(double real) {
    if (!Double.isFinite(real) || real == 0) {
      return Double.toString(real);
    }
    if (Math.abs(real) < 1e15 && real == Math.rint(real)) {
      return (long) real + ".0";
    }
    BigDecimal decimal = shortest(Math.abs(real)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    String sign = real < 0 ? "-" : "";
    if (exponent >= -4 && exponent < 16) {
      return sign + decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
    }
    return sign + decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** Before JDK 19, Double.toString sometimes gives more digits than are needed. */
  private static BigDecimal shortest(double positive) {
    boolean normal = positive >= Double.MIN_NORMAL;
    BigDecimal quick = new BigDecimal(Double.toString(positive));
    if (normal && quick.precision() <= SAFE_DIGITS) {
      return quick;
    }
    BigDecimal exact = new BigDecimal(positive);
    for (int digits = normal ? SAFE_DIGITS : 1; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (nearest.doubleValue() == positive) {
        return nearest;
      }
      // Above a power of two the doubles lie twice as far apart as below it.
      BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
      if (above.doubleValue() == positive) {
        return above;
      }
    }
  }
}
