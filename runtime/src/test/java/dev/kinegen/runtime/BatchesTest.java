package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchesTest {
  @ParameterizedTest
  @ValueSource(doubles = {4, 100, 12_800})
  void halfAnglesGiveCosinesAndSines(double range) {
    assertThat(worstError(new Random(1).doubles(200_000, -range, range))).isLessThan(2e-15);
  }

  @Test
  void halfAnglesHoldAtEveryHalfTurn() {
    DoubleStream angles =
        IntStream.rangeClosed(-4093, 4093)
            .mapToDouble(halfTurns -> halfTurns * Math.PI)
            .flatMap(x -> IntStream.rangeClosed(-20, 20).mapToDouble(i -> x + i * Math.ulp(x)));
    assertThat(worstError(angles)).isLessThan(2e-15);
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        4096 * Math.PI,
        -1e5,
        1e17,
        Double.MAX_VALUE,
        Double.NEGATIVE_INFINITY,
        Double.NaN
      })
  void aHugeAngleHasNoCosineOrSine(double angle) {
    assertThat(cosAndSin(angle)).containsExactly(Double.NaN, Double.NaN);
  }

  @Test
  void aCosineReachesOneAndNeverExceedsIt() {
    assertThat(cosAndSin(0)).containsExactly(1, 0);
    assertThat(new Random(1).doubles(100_000, -1e-7, 1e-7).map(x -> cosAndSin(x)[0]).max())
        .hasValue(1);
  }

  @Test
  void halvesInPlaceAndWithinTheRangeOnly() {
    double[] xs = {7, 8, 9, 10};
    double[] ys = new double[4];
    Batches.halve(xs, xs, ys, 1, 3);
    assertThat(xs).startsWith(7).endsWith(10);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> ys[i] / xs[i]).toArray())
        .containsExactly(new double[] {0, Math.tan(4), Math.tan(4.5), 0}, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"4, 4, 4, -1", "4, 4, 4, 5", "3, 4, 4, 0", "4, 3, 4, 0", "4, 4, 3, 0"})
  void refusesToHalveOutsideAnArray(int angles, int xs, int ys, int from) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Batches.halve(new double[angles], new double[xs], new double[ys], from, 4));
  }

  @Test
  void refusesToWriteBothCoordinatesToOneArray() {
    double[] both = new double[4];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Batches.halve(new double[4], both, both, 0, 4));
  }

  /** The limit is HotSpot's {@code FreqInlineSize}. */
  @Test
  void halveIsTooLongToBeInlined() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = Batches.class.getResource("Batches.class").toString();
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", file);
    String halve = listing.toString().split("void halve")[1].split("\\R\\R")[0];
    assertThat(
            Pattern.compile("(\\d+): return")
                .matcher(halve)
                .results()
                .map(offset -> Integer.parseInt(offset.group(1))))
        .anyMatch(offset -> offset >= 325);
  }

  @Test
  void aHugeSumIsInfinite() {
    assertThat(DoubleStream.of(0.1, -16_383, 16_384, -1e17).map(Batches::bounded))
        .containsExactly(0.1, -16_383.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void findsWhatIsUndefinedWithinTheRangeOnly(double undefined) {
    for (int place = 0; place < 16; place++) {
      double[] row = new double[16];
      row[place] = undefined;
      assertThat(Batches.nextUndefined(row, 2, 13)).isEqualTo(place < 2 ? 13 : Math.min(place, 13));
    }
  }

  @Test
  void loopsSuitLongRangesOfSeparateRows() {
    double[][] q = new double[2][64];
    double[][] poses = new double[12][64];
    assertThat(Batches.suits(q, poses, 64)).isTrue();
    assertThat(Batches.suits(q, poses, 63)).isFalse();
    assertThat(Batches.suits(new double[][] {q[0], q[0]}, poses, 64)).isTrue();
    assertThat(Batches.suits(new double[][] {q[0], poses[11]}, poses, 64)).isFalse();
    poses[11] = poses[0];
    assertThat(Batches.suits(q, poses, 64)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OpenJDK 64-Bit Server VM | mixed mode, sharing | amd64 | true
          OpenJDK 64-Bit Server VM | mixed mode | aarch64 | true
          OpenJDK 64-Bit Server VM | interpreted mode, sharing | amd64 | false
          OpenJDK 64-Bit Server VM | mixed mode, emulated-client, sharing | amd64 | false
          OpenJDK 64-Bit Server VM 17.0.7+4-jvmci-23.0-b10 | mixed mode, sharing | amd64 | false
          OpenJDK Client VM | mixed mode | arm | false
          Dalvik | '' | aarch64 | false
          """)
  void onlyAnOptimisingCompilerHasVectors(String vm, String mode, String processor, boolean has) {
    assertThat(Batches.hasVectors(vm, mode, processor)).isEqualTo(has);
  }

  private static double worstError(DoubleStream angles) {
    return angles
        .map(
            angle -> {
              double[] found = cosAndSin(angle);
              return Math.max(
                  Math.abs(found[0] - StrictMath.cos(angle)),
                  Math.abs(found[1] - StrictMath.sin(angle)));
            })
        .reduce(0, Math::max);
  }

  /** As generated classes work them out. */
  private static double[] cosAndSin(double angle) {
    double[] xs = new double[1];
    double[] ys = new double[1];
    Batches.halve(new double[] {angle}, xs, ys, 0, 1);
    double x = xs[0];
    double y = ys[0];
    double scale = 2 / (x * x + y * y);
    return new double[] {scale * (x * x) - 1, scale * (x * y)};
  }
}
