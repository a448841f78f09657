package org.implang.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RealTextTest {
  @Property(seed = "1", tries = 5000)
  void anyRealReadsBackAndNoShorterTextDoes(@ForAll long bits) {
    double real = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    if (Double.isFinite(real)) {
      assertShortest(real);
    }
  }

  @Example
  void soDoesEveryPowerOfTwo() {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      assertShortest(Math.scalb(1.0, exponent));
    }
  }

  private static void assertShortest(double real) {
    String text = RealText.of(real);
    assertThat(NumberText.parse(text)).isEqualTo(new RealValue(real));
    int digits = new BigDecimal(text).stripTrailingZeros().precision();
    for (RoundingMode way : new RoundingMode[] {RoundingMode.DOWN, RoundingMode.UP}) {
      if (digits > 1) {
        BigDecimal shorter = new BigDecimal(real).round(new MathContext(digits - 1, way));
        assertThat(Double.parseDouble(shorter.toString())).isNotEqualTo(real);
      }
    }
  }
}
