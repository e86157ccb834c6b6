package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TooledArmTest {
  private static final Pose OBLIQUE =
      Pose.fromRpy(0.1, 0.2, 0.3).withTranslation(0.02, -0.05, 0.15);
  private static final Pose LONG = Pose.translation(0, 0, 0.9);

  private final Random random = new Random(9);

  @Test
  void isTheArmWhoseDescriptionHasThatTool() {
    String rows =
        "convention: standard\n"
            + "units: {length: m, angle: rad}\n"
            + "joints: [{name: a, a: 0.3, alpha: 1}, {type: P, alpha: 0.5}, {name: b, a: 0.2,"
            + " coupling: {b: 1, a: -1/2}}]\n";
    Kinematics described =
        Javac.build(rows + "tool: {xyz: [0.02, -0.05, 0.15], rpy: [0.1, 0.2, 0.3]}");
    TooledArm tooled = new TooledArm(Javac.build(rows));
    tooled.setTool(OBLIQUE);
    double[] q = Arms.posture(tooled, random);
    double[] qd = Arms.posture(tooled, random);
    List<BiConsumer<Kinematics, double[]>> methods =
        List.of(
            (arm, out) -> arm.forward(q, out),
            (arm, out) -> arm.position(q, out),
            (arm, out) -> arm.frames(q, out),
            (arm, out) -> arm.jacobian(q, out),
            (arm, out) -> arm.toolJacobian(q, out),
            (arm, out) -> arm.jacobianRate(q, qd, out),
            (arm, out) -> arm.forwardWithJacobian(q, out, new double[18]));
    for (BiConsumer<Kinematics, double[]> method : methods) {
      double[] expected = new double[36];
      double[] actual = new double[36];
      method.accept(described, expected);
      method.accept(tooled, actual);
      assertThat(actual).containsExactly(expected, within(1e-14));
    }
    for (int count : new int[] {5, 100}) {
      double[][] columns = new double[3][];
      Arrays.setAll(columns, joint -> random.doubles(count).toArray());
      double[][] expected = new double[12][count];
      double[][] actual = new double[12][count];
      described.forwardBatch(columns, expected, 1, count);
      tooled.forwardBatch(columns, actual, 1, count);
      for (int entry = 0; entry < 12; entry++) {
        assertThat(actual[entry]).containsExactly(expected[entry], within(1e-14));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "hc10", "panda", "cobra600", "planar2", "openmanipulator"})
  void oneSolverFollowsEveryToolAndDeniesNoGoal(String name) {
    TooledArm inner = new TooledArm(Javac.sample(name));
    TooledArm arm = new TooledArm(inner);
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[arm.dof()];
    int lost = 0;
    for (int i = 0; i < 600; i++) {
      (i % 5 == 0 ? inner : arm)
          .setTool(List.of(Pose.IDENTITY, OBLIQUE, LONG, Pose.rotationY(1)).get(random.nextInt(4)));
      Targets kind = Targets.values()[random.nextInt(4)];
      double[] wanted = Arms.posture(arm, random);
      Result result = solver.solve(kind.of(arm, wanted), Arms.middle(arm), q);
      assertThat(result).isIn(Result.SOLVED, Result.NOT_FOUND);
      lost += result == Result.SOLVED && kind.miss(arm, q, wanted) < 1e-8 ? 0 : 1;
    }
    assertThat(lost).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "hc10"})
  void aPoseKeepsEverySolutionWithoutASearch(String name) {
    Kinematics bare = Javac.sample(name);
    TooledArm arm = new TooledArm(bare);
    InverseSolver solver = new InverseSolver(arm);
    solver.setMaxIterations(1);
    arm.setTool(OBLIQUE);
    double[] q = {0.3, -1, 1.2, 0.4, 0.9, -0.5};
    double[] expected = new double[96];
    double[] actual = new double[96];
    new InverseSolver(bare).solveAll(Targets.POSE.of(bare, q), new double[6], expected);
    assertThat(solver.solveAll(Targets.POSE.of(arm, q), new double[6], actual)).isGreaterThan(1);
    assertThat(actual).containsExactly(expected, within(1e-8));
    assertThat(arm.configuration(q)).isEqualTo(bare.configuration(q));
  }

  @Test
  void theReachGrowsWithTheToolAndNothingIsAllocated() {
    TooledArm arm = new TooledArm(Javac.sample("ur5e"));
    InverseSolver solver = new InverseSolver(arm);
    Target far = new Target().setPoint(1.6, 0, 0.2);
    double[] q = new double[6];
    assertThat(solver.solve(far, q, q)).isEqualTo(Result.UNREACHABLE);
    arm.setTool(LONG);
    assertThat(solver.solve(far, q, q)).isEqualTo(Result.SOLVED);
    Target pose = new Target().setPose(arm.pose(1, -1, 1, 0, 1, 0)).setConfiguration(0);
    assertThat(
            Allocation.bytesOf(
                () -> {
                  arm.setTool(OBLIQUE);
                  solver.solve(pose, q, q);
                }))
        .isZero();
  }

  @Test
  void aVelocitySolverIsAsIfMadeForThePresentTool() {
    TooledArm arm = new TooledArm(Javac.sample("openmanipulator"));
    VelocitySolver early = new VelocitySolver(arm);
    arm.setTool(OBLIQUE);
    double[] q = {0.1, 1.3, -1.3, 0};
    double[] velocity = {0.1, 0.05, -0.1};
    double[] expected = new double[4];
    double[] actual = new double[4];
    new VelocitySolver(arm).solveLinear(q, velocity, expected);
    early.solveLinear(q, velocity, actual);
    assertThat(actual).isEqualTo(expected).doesNotContain(0);
  }

  @Test
  void refusesAToolThatIsNoPoseAndKeepsTheOldOne() {
    TooledArm arm = new TooledArm(Javac.sample("planar2"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.setTool(new double[12]))
        .withMessageContaining("pose");
    assertThat(arm.pose(0, 0)).isEqualTo(Javac.sample("planar2").pose(0, 0));
  }
}
