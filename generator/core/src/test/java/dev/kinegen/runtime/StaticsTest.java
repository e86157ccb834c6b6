package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaticsTest {
  private static final double[] PUSH = {10, -5, 20, 1, 0.5, -2};

  @ParameterizedTest
  @ValueSource(strings = {"planar2", "openmanipulator", "stanford", "ur5e", "panda"})
  void agreesWithASingularValueDecomposition(String name) {
    Kinematics arm = new ReferenceArm(Arms.read(Arms.sample(name)));
    Statics statics = new Statics(arm);
    Random random = new Random(1);
    int undamped = 0;
    for (int i = 0; i < 50; i++) {
      double[] q = Arms.posture(arm, random);
      RealMatrix transposed = jacobian(arm, q).transpose();
      double[] torques = random.doubles(arm.dof()).toArray();
      statics.torques(q, PUSH, torques);
      assertThat(torques).containsExactly(transposed.operate(PUSH), within(1e-12));

      torques[0] += 1; // with seven joints, no wrench explains these exactly
      SingularValueDecomposition svd = new SingularValueDecomposition(transposed);
      double[] wrench = random.doubles(6).toArray();
      double least = statics.wrench(q, torques, wrench);
      assertThat(least)
          .isCloseTo(svd.getSingularValues()[Math.min(6, arm.dof()) - 1], within(1e-10));
      if (least >= 0.03) {
        undamped++;
        assertThat(wrench)
            .containsExactly(
                svd.getSolver().solve(new ArrayRealVector(torques)).toArray(), within(1e-8));
      }
    }
    assertThat(undamped).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1e-4, 1e-2})
  void nearAStraightWristNoiseIsNotMagnified(double wrist) {
    Statics statics = new Statics(Javac.sample("ur5e"));
    double[] noise = {0.1, -0.1, 0.1, 0.1, -0.1, -0.1};
    double[] wrench = new double[6];
    assertThat(statics.wrench(new double[] {0, -1, 1.5, 0.4, wrist, 0}, noise, wrench))
        .isLessThan(wrist + 1e-12);
    assertThat(new ArrayRealVector(wrench).getNorm()).isBetween(0.1, 10.0);
  }

  @Test
  void aSmallArmIsNotDamped() {
    String joints =
        "joints: [{axis: z}, {axis: z, xyz: [0.01, 0, 0]}, {axis: z, xyz: [0.01, 0, 0]}]";
    Statics statics = new Statics(new ReferenceArm(Arms.read(Arms.DEGREES + joints)));
    double[] q = {0.2, 1.5, 0};
    double[] push = {3, -4, 0, 0, 0, 0.01};
    double[] torques = new double[3];
    double[] found = new double[6];
    statics.torques(q, push, torques);
    assertThat(statics.wrench(q, torques, found)).isLessThan(0.01);
    assertThat(found).containsExactly(push, within(1e-9));
  }

  @Test
  void followsAChangeOfTool() {
    TooledArm arm = new TooledArm(Javac.sample("ur5e"));
    arm.setTool(Pose.translation(0, 0, 2));
    Statics statics = new Statics(arm);
    arm.setTool(Pose.rotationX(1).withTranslation(0.1, 0, 0.3));
    String fixed = Arms.sample("ur5e") + "tool: {xyz: [0.1, 0, 0.3]}";
    double[] q = {0.2, -1.3, 1.6, -1.9, -1.6, 0};
    double[] torques = new double[6];
    double[] wrench = new double[6];
    statics.torques(q, PUSH, torques);
    assertThat(torques)
        .containsExactly(
            jacobian(new ReferenceArm(Arms.read(fixed)), q).preMultiply(PUSH), within(1e-12));
    statics.wrench(q, torques, wrench);
    assertThat(wrench).containsExactly(PUSH, within(1e-10));
  }

  @Test
  void allocatesNothingChecksLengthsAndPassesNanOn() {
    Statics statics = new Statics(Javac.sample("panda"));
    double[] q = new double[7];
    double[] torques = new double[7];
    double[] wrench = new double[6];
    assertThat(
            Allocation.bytesOf(
                () -> {
                  statics.torques(q, PUSH, torques);
                  statics.wrench(q, torques, wrench);
                }))
        .isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> statics.torques(q, q, torques))
        .withMessageStartingWith("wrench");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> statics.wrench(q, PUSH, wrench))
        .withMessageStartingWith("torques");
    q[1] = Double.NaN;
    assertThat(statics.wrench(q, torques, wrench)).isNaN();
    assertThat(wrench).containsOnly(Double.NaN);
  }

  private static RealMatrix jacobian(Kinematics arm, double[] q) {
    double[] j = new double[6 * q.length];
    arm.jacobian(q, j);
    double[][] rows = new double[6][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(j, row * q.length, (row + 1) * q.length));
    return MatrixUtils.createRealMatrix(rows);
  }
}
