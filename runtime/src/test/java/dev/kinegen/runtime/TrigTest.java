package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrigTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 7, 1e3, 0x1p20, 1e9})
  void followsStrictMathDensely(double range) {
    assertThat(worstError(new Random(1).doubles(2_000_000, -range, range))).isLessThan(3e-16);
  }

  @Test
  void followsStrictMathAroundQuarterTurnsAndBetweenTablePoints() {
    DoubleStream quarters =
        IntStream.rangeClosed(-667_000, 667_000)
            .filter(k -> Math.abs(k) < 2000 || k % 97 == 0)
            .mapToDouble(k -> k * Math.PI / 2);
    DoubleStream between = IntStream.rangeClosed(-8192, 8192).mapToDouble(k -> k * Math.PI / 2048);
    DoubleStream around =
        DoubleStream.concat(quarters, between)
            .flatMap(x -> IntStream.rangeClosed(-8, 8).mapToDouble(k -> x + k * Math.ulp(x)));
    assertThat(worstError(around)).isLessThan(3e-16);
  }

  @Test
  void isExactAtZero() {
    assertThat(Trig.sin(0)).isEqualTo(0.0);
    assertThat(Trig.cos(0)).isEqualTo(1.0);
    assertThat(Trig.sin(1e-200)).isEqualTo(1e-200);
  }

  @ParameterizedTest
  @ValueSource(doubles = {8192.5, 1e9, -1e15, 1e300, Double.MAX_VALUE})
  void reducesHugeAngles(double angle) {
    assertThat(Trig.sin(angle)).isCloseTo(StrictMath.sin(angle), within(3e-16));
    assertThat(Trig.sinReduced(Trig.reduce(angle))).isCloseTo(StrictMath.sin(angle), within(7e-16));
    assertThat(Trig.cosReduced(Trig.reduce(angle))).isCloseTo(StrictMath.cos(angle), within(7e-16));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void givesNanForWhatIsNotFinite(double angle) {
    assertThat(Trig.sin(angle)).isNaN();
    assertThat(Trig.cos(angle)).isNaN();
    assertThat(Trig.sinReduced(Trig.reduce(angle))).isNaN();
    assertThat(Trig.cosReduced(Trig.reduce(angle))).isNaN();
  }

  @Test
  void atan2FollowsStrictMath() {
    Random random = new Random(2);
    double worst = 0;
    for (int i = 0; i < 2_000_000; i++) {
      double y = random.nextGaussian() * Math.scalb(1.0, random.nextInt(4) * (i % 9 - 4));
      double x = random.nextGaussian();
      worst = Math.max(worst, Math.abs(Trig.atan2(y, x) - StrictMath.atan2(y, x)));
    }
    assertThat(worst).isLessThan(5e-16);
  }

  @Test
  void atan2HandlesTheSpecialValues() {
    double[] values = {0.0, -0.0, 1, -1, 1e-320, 1e308, 1 / 0.0, -1 / 0.0, Double.NaN};
    for (double y : values) {
      for (double x : values) {
        assertThat(Trig.atan2(y, x))
            .as("atan2(%s, %s)", y, x)
            .isCloseTo(StrictMath.atan2(y, x), within(5e-16));
      }
    }
  }

  private static double worstError(DoubleStream angles) {
    return angles
        .map(
            x ->
                Math.max(
                    Math.abs(Trig.sin(x) - StrictMath.sin(x)),
                    Math.abs(Trig.cos(x) - StrictMath.cos(x))))
        .max()
        .orElseThrow();
  }
}
