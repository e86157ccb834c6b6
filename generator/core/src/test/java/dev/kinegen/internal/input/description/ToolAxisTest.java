package dev.kinegen.internal.input.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolAxisTest {
  private static final String ARM =
      "joints: [{axis: y}]\ntool: {xyz: [1, 0, 0], rpy: [0, 0, 1], %s}\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                      | 0   | 0  | 1    | z
          axis: x                 | 1   | 0  | 0    | x
          Axis: -Y                | 0   | -1 | 0    | -y
          axis: [0, 0, -5]        | 0   | 0  | -1   | -z
          axis: [3, 0, -4]        | 0.6 | 0  | -0.8 | [0.6, 0, -0.8]
          axis: [3e-200, 0, 4e-200] | 0.6 | 0 | 0.8 | [0.6, 0, 0.8]
          """)
  void reachesTheClassAndChangesNoPose(String key, double x, double y, double z, String shown) {
    String text = ARM.formatted(key);
    for (Kinematics arm : List.of(Javac.build(text), new ReferenceArm(Arms.read(text)))) {
      double[] axis = new double[3];
      arm.toolAxis(axis);
      assertThat(axis).containsExactly(new double[] {x, y, z}, within(1e-15));
      assertThat(arm.pose(0.3).toArray())
          .containsExactly(Arms.pose(ARM.formatted(""), 0.3), within(1e-15));
    }
    assertThat(ArmTable.toolAxis(Arms.read(text))).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          forward      | write x, y or z
          [0, 0, 0]    | has no direction
          [1, 0]       | a list of 3 values
          {x: 1}       | a list of 3 values
          [1 mm, 0, 0] | remove the unit
          [tilt, 0, 1] | give its parameters values
          """)
  void aFaultyOneGetsItsLineAndARemedy(String axis, String remedy) {
    assertThatThrownBy(() -> Arms.load(ARM.formatted("axis: " + axis) + "parameters: [tilt]"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("arm.yaml:2:", remedy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"double-jointed", "elevator", "modified", "planar", "turret"})
  void aStartersGripperPointsAlongItsLastLink(String starter) {
    Kinematics arm =
        new ReferenceArm(
            Arms.read(Arms.text(Arms.ROOT.resolve("templates/arms/" + starter + ".yaml"))));
    double[] axis = new double[3];
    arm.toolAxis(axis);
    Pose rotation = arm.pose(new double[arm.dof()]).withTranslation(0, 0, 0);
    assertThat(rotation.transformPoint(axis[0], axis[1], axis[2]))
        .containsExactly(new double[] {1, 0, 0}, within(1e-15));
  }
}
