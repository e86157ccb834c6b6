package dev.kinegen.internal.importing.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CalibrationImportTest {
  private static final String NOMINAL =
      """
      kinematics:
        shoulder: {x: 0, y: 0, z: 0.15, roll: 0, pitch: 0, yaw: 0}
        upper_arm: {x: 0, y: 0, z: 0, roll: 1.570796327, pitch: 0, yaw: 0}
        forearm: {x: -0.4, y: 0, z: 0, roll: 0, pitch: 0, yaw: 0}
        wrist_1: {x: -0.35, y: 0, z: 0.12, roll: 0, pitch: 0, yaw: 0}
        wrist_2: {x: 0, y: -0.1, z: -2.0e-11, roll: 1.570796327, pitch: 0, yaw: 0}
        wrist_3: {x: 0, y: 0.09, z: -2.0e-11, roll: 1.570796326589793, pitch: 3.141592653589793, yaw: 3.141592653589793}
        hash: calib_7
      """;

  /** Down to errors so small that any cleaning of noise would remove them. */
  @Property(tries = 100, seed = "9")
  void keepsACalibrationExactly(@ForAll long seed) {
    Random random = new Random(seed);
    double error = Math.pow(10, -2 - random.nextInt(7));
    double[] q = random.doubles(6, -3, 3).toArray();
    StringBuilder text = new StringBuilder("kinematics:\n");
    Pose expected = Pose.IDENTITY;
    List<String> frames =
        List.of("shoulder", "upper_arm", "forearm", "wrist_1", "wrist_2", "wrist_3");
    for (int i = 0; i < 6; i++) {
      double[] xyz =
          random.doubles(3, -1, 1).map(off -> 0.4 * random.nextInt(2) + off * error).toArray();
      double[] rpy =
          random
              .doubles(3, -1, 1)
              .map(off -> random.nextInt(-2, 3) * Math.PI / 2 + off * error)
              .toArray();
      text.append(
          "  %s: {x: %s, y: %s, z: %s, roll: %s, pitch: %s, yaw: %s}\n"
              .formatted(frames.get(i), xyz[0], xyz[1], xyz[2], rpy[0], rpy[1], rpy[2]));
      expected =
          expected
              .times(Pose.fromRpy(rpy[0], rpy[1], rpy[2]).withTranslation(xyz[0], xyz[1], xyz[2]))
              .times(Pose.rotationZ(q[i]));
    }
    Imported result = Imported.of("ur.yaml", text.toString(), "");
    assertThat(result.remarks()).doesNotContain("warning");
    assertThat(Arms.pose(result.description(), q))
        .containsExactly(expected.toArray(), within(1e-14));
  }

  @Test
  void aNominalFileKeepsItsClosedForm() {
    Imported result = Imported.of("ur.yaml", NOMINAL, "");
    result.isQuietly(
        "[{alpha: 90, d: 0.15}, {a: -0.4}, {a: -0.35}, {alpha: 90, d: 0.12}, {alpha: -90, d: 0.1},"
            + " {d: 0.09}]");
    assertThat(Arms.compile(result.description()).reachability().inWords().toString())
        .contains("three parallel axes");
  }

  @Test
  void accountsForEveryFrameAndValue() {
    assertThatThrownBy(() -> Imported.of("ur.yaml", NOMINAL.replace("wrist_2", "wrist"), ""))
        .hasMessageContaining("'wrist_2' is missing");
    assertThatThrownBy(() -> Imported.of("ur.yaml", NOMINAL.replace("z: 0.15,", ""), ""))
        .hasMessageContaining("'z' is missing");
    assertThatThrownBy(() -> Imported.of("ur.yaml", NOMINAL, "length=mm"))
        .hasMessageContaining("--length contradicts");
    assertThat(Imported.of("ur.yaml", NOMINAL + "  tool: {z: 0.2}", "").remarks())
        .contains("warning: 'tool' is ignored");
  }
}
