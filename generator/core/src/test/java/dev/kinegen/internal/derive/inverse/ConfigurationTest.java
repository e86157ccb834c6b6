package dev.kinegen.internal.derive.inverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.Target;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigurationTest {
  private final Random random = new Random(6);

  static Stream<String> arms() {
    return Stream.concat(
        ClosedFormTest.families()
            .map(family -> (String) family.get()[2])
            .filter(rows -> rows.split("}").length == 6),
        Stream.of(
            "{a: 0.5, alpha: 180}, {a: 0.4, d: 0.1}, {a: 0.15}",
            "{type: P, a: 0.1}, {a: 0.3}, {a: 0.25, alpha: 180}, {d: 0.1}",
            "{a: 0.4}, {a: 0.3, alpha: 50}, {type: P}, {alpha: 90, d: 0.4}, {alpha: -90}, {d: 0.1}",
            "{alpha: 90, d: 0.3}, {alpha: 90}, {a: 0.1, alpha: 90, d: 0.4}, {a: 0.3, alpha: 60},"
                + " {alpha: 90, d: 0.1}, {a: 0.1}",
            "{alpha: 90, d: 0.1}, {alpha: -90, d: 0.1}, {a: 0.4, d: 0.1}, {a: 0.4}, {alpha: 90},"
                + " {d: 0.1}",
            "{type: P, alpha: 90}, {a: 0.5}, {a: 0.3}",
            "{alpha: 90, a: 0.1}, {type: P, d: 0.3, alpha: -90}, {a: 0.2}",
            "{alpha: 90, d: 0.1}, {a: 0.13}, {a: 0.12}, {a: 0.1}",
            "{a: 0.03, alpha: 90}, {a: 0.12}, {a: 0.14}, {alpha: 90, a: 0.05}, {d: 0.06}",
            "{alpha: 90, d: 0.3}, {alpha: 90}, {type: P, d: 0.4, alpha: -90}, {alpha: 90}, {d:"
                + " 0.1}",
            "{d: 0.2}, {type: P, alpha: -90}, {type: P, d: 0.15}, {d: 0.1}"));
  }

  @ParameterizedTest
  @MethodSource("arms")
  void tellsSolutionsApartWhateverTheBaseTheToolAndTheWinding(String rows) {
    Kinematics arm = Javac.build(Arms.DEGREES + "joints: [" + rows + "]");
    Kinematics mounted =
        Javac.build(
            Arms.DEGREES
                + "base: {xyz: [1, 2, 3], rpy: [170, 10, 45]}\njoints: ["
                + rows
                + "]\n"
                + "tool: {xyz: [0.2, 0.3, -0.5], rpy: [5, 120, 90]}");
    int dof = arm.dof();
    double[] all = new double[8 * dof];
    for (int i = 0; i < 200; i++) {
      double[] q = Arms.posture(arm, random);
      int count = ((PoseInverse) arm).inverse(arm.pose(q).toArray(), all);
      assertThat(
              IntStream.range(0, count)
                  .map(s -> arm.configuration(Arrays.copyOfRange(all, s * dof, (s + 1) * dof))))
          .doesNotHaveDuplicates()
          .contains(arm.configuration(q));
      double[] wound = q.clone();
      int joint = random.nextInt(dof);
      wound[joint] += arm.joints().get(joint).type() == Joint.Type.REVOLUTE ? 2 * Math.PI : 0;
      assertThat(mounted.configuration(wound)).isEqualTo(arm.configuration(q)).isNotNegative();
    }
  }

  @Test
  void theSameArmHasTheSameLabelsByItsTableAndByItsAxes() {
    Kinematics table =
        Javac.build(
            Arms.DEGREES
                + "joints: [{alpha: 90, d: 0.4}, {a: 0.5}, {alpha: 90, theta: 90}, {alpha: -90, d:"
                + " 0.4}, {alpha: 90}, {d: 0.1}]");
    Kinematics axes =
        Javac.build(
            """
            units: {length: m, angle: deg}
            joints: [{axis: z}, {axis: -y, xyz: [0, 0, 0.4]}, {axis: y, flip: true, xyz: [0.5, 0, 0]},
              {axis: x}, {axis: -y, xyz: [0.4, 0, 0]}, {axis: x, xyz: [0.1, 0, 0]}]
            """);
    for (int i = 0; i < 200; i++) {
      double[] q = Arms.posture(table, random);
      assertThat(
              Arms.gap(axes.pose(q).transformPoint(0, 0, 0), table.pose(q).transformPoint(0, 0, 0)))
          .isLessThan(1e-12);
      assertThat(axes.configuration(q)).isEqualTo(table.configuration(q));
    }
  }

  /** Users store labels, so these must never change. */
  @ParameterizedTest
  @CsvSource({
    "ur5e, 0 -60 80 0 50 0, 0",
    "ur5e, 0 -60 -20 0 50 0, 2",
    "ur5e, 0 -60 80 0 -50 0, 4",
    "ur5e, 0 -170 20 0 50 0, 1",
    "cobra600, 0 40 0 0, 0",
    "cobra600, 0 -40 0 0, 2",
    "panda, 0 0 0 -90 0 90 0, -1",
    "planar2, 0 40, -1"
  })
  void keepsItsLabels(String name, String degrees, int label) {
    double[] q =
        Arms.radians(Stream.of(degrees.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(Javac.sample(name).configuration(q)).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({"ur5e", "puma560", "stanford", "cobra600"})
  void aTaughtPostureComesBackFromAnySeed(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[arm.dof()];
    double[] frames = new double[12 * arm.dof()];
    double[] wanted = frames.clone();
    for (int i = 0; i < 600; i++) {
      boolean isSquare = i % 2 == 0;
      double[] taught = isSquare ? Arms.squarePosture(arm, random) : Arms.posture(arm, random);
      Target target = Targets.POSE.of(arm, taught).setConfiguration(arm.configuration(taught));
      assertThat(solver.solve(target, Arms.posture(arm, random), q))
          .as(Arrays.toString(taught))
          .isEqualTo(Result.SOLVED);
      if (!isSquare) { // a square posture may be one of a continuum
        arm.frames(q, frames);
        arm.frames(taught, wanted);
        assertThat(frames).containsExactly(wanted, within(1e-6));
      }
    }
  }

  @Test
  void saysWhyAConfigurationCannotBeHad() {
    Kinematics arm = Javac.sample("cobra600");
    InverseSolver solver = new InverseSolver(arm);
    double[] q = {0.8, 1.2, 0.1, 0};
    Target target = Targets.POSE.of(arm, q);
    assertThat(solver.solve(target.setConfiguration(2), q, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(solver.limitingJoint()).isZero();
    assertThat(solver.solve(target.setConfiguration(4), q, q)).isEqualTo(Result.UNREACHABLE);
    assertThatIllegalArgumentException().isThrownBy(() -> target.setConfiguration(8));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                new InverseSolver(Javac.sample("panda"))
                    .solve(target, new double[7], new double[7]))
        .withMessageContaining("closed form for a pose");
  }
}
