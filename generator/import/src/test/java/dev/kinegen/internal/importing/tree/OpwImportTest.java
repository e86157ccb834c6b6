package dev.kinegen.internal.importing.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpwImportTest {
  private static final String ARM =
      """
      manipulator:
        kinematics_solver_timeout: 0.005
        opw_kinematics_geometric_parameters: {a1: 0.1, a2: -0.1, b: 0, c1: 0.6, c2: 0.7, c3: 0.75, c4: 0.08}
        opw_kinematics_joint_offsets: [0.0, 0, -1.57079632679, 0, 0, deg(180.0)]
        opw_kinematics_joint_sign_corrections: [1, 1, -1, 1, 1, 1]
      """;

  @Property(tries = 100, seed = "5")
  void givesThePoseOfThePapersEquations(@ForAll long seed) {
    Random random = new Random(seed);
    double[] size = random.doubles(7, -1, 1).toArray();
    double[] offsets = random.doubles(6, -3, 3).toArray();
    int[] signs = random.ints(6, 0, 2).map(bit -> 2 * bit - 1).toArray();
    String lengths =
        "a1: %s, a2: %s, b: %s, c1: %s, c2: %s, c3: %s, c4: %s"
            .formatted(Arrays.stream(size).boxed().toArray());
    String form =
        random.nextBoolean()
            ? "params: {%s, offsets: %s, sign_corrections: %s}"
            : "opw_kinematics_geometric_parameters: {%s}\n"
                + "opw_kinematics_joint_offsets: %s\n"
                + "opw_kinematics_joint_sign_corrections: %s";
    Imported result =
        Imported.of(
            "opw.yaml",
            form.formatted(lengths, Arrays.toString(offsets), Arrays.toString(signs)),
            "");

    double[] q = random.doubles(6, -3, 3).toArray();
    double[] t = IntStream.range(0, 6).mapToDouble(i -> q[i] * signs[i] - offsets[i]).toArray();
    double forearm = Math.hypot(size[1], size[5]);
    double lean = t[1] + t[2] + Math.atan2(size[1], size[5]);
    Pose expected =
        Pose.rotationZ(t[0])
            .times(
                Pose.translation(
                    size[0] + size[4] * Math.sin(t[1]) + forearm * Math.sin(lean),
                    size[2],
                    size[3] + size[4] * Math.cos(t[1]) + forearm * Math.cos(lean)))
            .times(Pose.rotationY(t[1] + t[2]))
            .times(Pose.rotationZ(t[3]))
            .times(Pose.rotationY(t[4]))
            .times(Pose.rotationZ(t[5]))
            .times(Pose.translation(0, 0, size[6]));
    assertThat(Arms.pose(result.description(), q))
        .containsExactly(expected.toArray(), within(1e-12));
  }

  @Test
  void keepsRightAnglesExactAndTheClosedForm() {
    Imported result = Imported.of("kinematics.yaml", ARM, "");
    assertThat(result.remarks()).doesNotContain("warning");
    assertThat(result.description())
        .contains("theta_offset: pi/2, flip: true", "theta_offset: -deg(180.0)");
    assertThat(Arms.compile(result.description()).reachability().inWords().toString())
        .contains("spherical wrist");
    assertThat(Imported.of("kinematics.yaml", ARM + "  dof: 7\n  rail: 2", "").remarks())
        .contains("warning: 'dof' is 7", "warning: 'rail' is ignored");
  }

  @ParameterizedTest
  @CsvSource({"'1, 1, 0]'", "'1, 1]'"})
  void anArmOfFiveJointsHoldsTheSixthAtZero(String lastSigns) {
    Imported five =
        Imported.of(
            "opw.yaml",
            ARM.replace("1, 1, 1]", lastSigns).replace("[0.0,", "[rad(0.5),") + "  dof: 5",
            "");
    assertThat(five.remarks()).doesNotContain("warning");
    assertThat(Arms.pose(five.description(), 1.5, 2, 3, 4, 5))
        .containsExactly(
            Arms.pose(Imported.of("opw.yaml", ARM, "").description(), 1, 2, 3, 4, 5, 0),
            within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "'b: 0, ', '', 'b'' is missing'",
    "'[1, 1, -1', '[1, 2, -1', 1 or -1",
    "'[0.0, 0,', [, list of six",
    "0.75, tall, a number belongs here"
  })
  void refusesAnIncompleteFile(String old, String replacement, String cause) {
    assertThatThrownBy(() -> Imported.of("opw.yaml", ARM.replace(old, replacement), ""))
        .hasMessageContaining(cause);
  }
}
