package dev.kinegen.runtime.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffsetWristTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "0 -90 0.3  0.7 180 0  0 90 0  0 -90 -0.5  0 90 -0.16  0 0 0, true",
    "0.15 70 0.2  0.5 0 0.05  0.1 50 0.02  0 65 0.4  0.05 100 0.1  0 0 0.1, false"
  })
  void recoversMostPosturesWithoutHelp(String table, boolean isMirrored) {
    int recovered = 0;
    for (int trial = 0; trial < 200; trial++) {
      double[] q = random.doubles(6, -3, 3).toArray();
      OffsetWrist wrist = new OffsetWrist(loop(table, q));
      if (wrist.findRoots()) {
        assertThat(wrist.isMirrored).isEqualTo(isMirrored);
        assertThat(
                IntStream.range(0, 2 * wrist.roots.count)
                    .mapToDouble(i -> gap(wrist, i, q))
                    .min()
                    .orElseThrow())
            .isLessThan(1e-4);
        recovered++;
      }
    }
    assertThat(recovered).isGreaterThan(150);
  }

  @Test
  void declinesAnotherGeometry() {
    String skew = "0 90 0.3  0.7 1 0  0 90 0  0 90 0.5  0 90 0.16  0 0 0";
    assertThat(new OffsetWrist(loop(skew, new double[] {1, 2, 3, 1, 2, 3})).findRoots()).isFalse();
  }

  private static double gap(OffsetWrist wrist, int solution, double[] q) {
    double[] values = new double[6];
    wrist.recover(wrist.roots.values[solution / 2], solution % 2 == 1, values);
    return IntStream.range(0, 6)
        .mapToDouble(i -> Math.abs(Math.IEEEremainder(values[i] - q[i], 2 * Math.PI)))
        .sum();
  }

  /** Takes a, alpha and d for each row, and closes the loop at a posture. */
  private static double[][] loop(String table, double[] q) {
    double[] values = Arrays.stream(table.split(" +")).mapToDouble(Double::parseDouble).toArray();
    double[][] links = new double[6][];
    Pose tool = Pose.IDENTITY;
    for (int i = 0; i < 6; i++) {
      Pose link =
          Pose.rotationX(Math.toRadians(values[3 * i + 1]))
              .withTranslation(values[3 * i], 0, values[3 * i + 2]);
      tool = tool.times(Pose.rotationZ(q[i])).times(link);
      links[i] = (i < 5 ? link : link.times(tool.inverse())).toArray();
    }
    return links;
  }
}
