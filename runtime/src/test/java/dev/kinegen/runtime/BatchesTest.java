package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchesTest {
  @ParameterizedTest
  @ValueSource(doubles = {4, 100, 0x1p20})
  void cosinesAndSinesFollowStrictMath(double range) {
    double[] angles = new Random(1).doubles(200_000, -range, range).toArray();
    double[] cos = angles.clone();
    double[] sin = new double[angles.length];
    Batches.cosSin(cos, cos, sin, angles.length);
    DoubleStream errors =
        IntStream.range(0, angles.length)
            .mapToDouble(
                i ->
                    Math.max(
                        Math.abs(cos[i] - StrictMath.cos(angles[i])),
                        Math.abs(sin[i] - StrictMath.sin(angles[i]))));
    assertThat(errors.max().orElse(1)).isLessThan(2e-15);
  }

  @Test
  void findsHugeAnglesAndNan() {
    double[] squares = {1, 1e9, 4, Double.NaN, 9, 1e9};
    assertThat(IntStream.of(0, 2, 4).map(from -> Batches.nextHuge(squares, from, 5)))
        .containsExactly(1, 3, 5);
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
          OpenJDK Client VM | mixed mode | arm | false
          Dalvik | '' | aarch64 | false
          """)
  void onlyAnOptimisingCompilerHasVectors(String vm, String mode, String processor, boolean has) {
    assertThat(Batches.hasVectors(vm, mode, processor)).isEqualTo(has);
  }
}
