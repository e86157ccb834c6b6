package dev.kinegen.runtime;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.EulerSequence.Axes;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoseTest {
  private final Random random = new Random(3);

  @Test
  void turnsAndMovesAPoint() {
    Pose pose = Pose.translation(3, 1, 0).times(Pose.rotationZ(PI / 6));
    assertClose(pose.transformPoint(Math.sqrt(3) / 2, 0.5, 0), 3.5, 1 + Math.sqrt(3) / 2, 0);
    assertClose(pose.transformDirection(Math.sqrt(3) / 2, 0.5, 0), 0.5, Math.sqrt(3) / 2, 0);
  }

  @Test
  void threeRightAnglesMirrorZ() {
    Pose pose = Pose.fromEuler(EulerSequence.ZYX, Axes.MOVING, PI / 2, PI / 2, PI / 2);
    assertClose(pose.transformPoint(1, 1, 1), 1, 1, -1);
  }

  @Test
  void rpyIsYawPitchRollFromTheLeft() {
    Pose product = Pose.rotationZ(0.3).times(Pose.rotationY(0.2)).times(Pose.rotationX(0.1));
    assertClose(Pose.fromRpy(0.1, 0.2, 0.3).toArray(), product.toArray());
    assertClose(product.toRpy(), 0.1, 0.2, 0.3);
  }

  @ParameterizedTest
  @EnumSource
  void eulerAnglesAgreeWithHipparchus(EulerSequence sequence) {
    for (int i = 0; i < 200; i++) {
      double a = random.nextDouble(-3, 3);
      double b = random.nextDouble(-3, 3);
      double c = random.nextDouble(-3, 3);
      RotationOrder order = RotationOrder.valueOf(sequence.name());
      Rotation moving = new Rotation(order, RotationConvention.VECTOR_OPERATOR, a, b, c);
      Pose pose = Pose.fromEuler(sequence, Axes.MOVING, a, b, c);
      assertSameRotation(pose, moving);
      assertThat(pose.toEuler(sequence, Axes.MOVING))
          .containsExactly(
              moving.getAngles(order, RotationConvention.VECTOR_OPERATOR), within(1e-11));
      Rotation fixed = new Rotation(order, RotationConvention.FRAME_TRANSFORM, -a, -b, -c);
      assertSameRotation(Pose.fromEuler(sequence, Axes.FIXED, a, b, c), fixed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eulerAnglesSurviveGimbalLock(EulerSequence sequence) {
    for (Axes axes : Axes.values()) {
      for (double lock : new double[] {0, PI / 2, -PI / 2, PI}) {
        for (double near : new double[] {0, 1e-15, -1e-12, 1e-8, 0.4}) {
          Pose pose = Pose.fromEuler(sequence, axes, 0.7, lock + near, -2.1);
          double[] back = pose.toEuler(sequence, axes);
          assertClose(
              Pose.fromEuler(sequence, axes, back[0], back[1], back[2]).toArray(), pose.toArray());
        }
      }
    }
  }

  @Test
  void quaternionsAndAxesAgreeWithHipparchusUpToAHalfTurn() {
    for (double angle : new double[] {1e-9, 0.5, 2, 3, PI - 1e-9, PI}) {
      for (int i = 0; i < 100; i++) {
        Vector3D axis =
            new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Pose pose = Pose.fromAxisAngle(axis.getX(), axis.getY(), axis.getZ(), angle);
        Rotation expected = new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR);
        assertSameRotation(pose, expected);
        double[] q = pose.toQuaternion();
        assertThat(q[0]).isNotNegative().isCloseTo(Math.cos(angle / 2), within(1e-15));
        assertSameRotation(Pose.fromQuaternion(3 * q[0], 3 * q[1], 3 * q[2], 3 * q[3]), expected);
        double[] back = pose.toAxisAngle();
        assertThat(back[3]).isCloseTo(angle, within(2e-15));
        assertSameRotation(Pose.fromAxisAngle(back[0], back[1], back[2], back[3]), expected);
      }
    }
    assertThat(Pose.IDENTITY.toAxisAngle()).containsExactly(0, 0, 1, 0);
  }

  @Test
  void inverseUndoesAPose() {
    Pose pose = Pose.fromRpy(1, -0.4, 2).withTranslation(0.3, -2, 5);
    assertClose(pose.inverse().times(pose).toArray(), Pose.IDENTITY.toArray());
    assertThat(Pose.IDENTITY.inverse())
        .isEqualTo(Pose.IDENTITY)
        .hasSameHashCodeAs(Pose.rotationX(0));
  }

  @Test
  void arraysGoBothWaysAndAreCopied() {
    Pose pose = Pose.fromRpy(1, -0.4, 2).withTranslation(0.3, -2, 5);
    assertThat(Pose.fromArray(pose.toArray4x4())).isEqualTo(pose);
    assertThat(Pose.fromMatrix(pose.toMatrix())).isEqualTo(pose);
    double[] rows = pose.toArray();
    Pose copy = Pose.fromArray(rows);
    rows[3] = 9;
    assertThat(copy).isEqualTo(pose);
    assertThat(pose.x()).isEqualTo(0.3);
  }

  @Test
  void refusesWhatIsNotAPose() {
    double[] mirror = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0};
    double[] byColumns = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1};
    assertThatIllegalArgumentException().isThrownBy(() -> Pose.fromArray(mirror));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pose.fromArray(byColumns))
        .withMessageContaining("transpose");
    assertThatIllegalArgumentException().isThrownBy(() -> Pose.fromArray(1, 2, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> Pose.fromQuaternion(0, 0, 0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Pose.fromAxisAngle(0, 0, 0, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-13, 1e-8, 1, PI - 1e-9, PI + 1e-9, 5})
  void interpolatesAlongTheLineAndTheShorterTurn(double angle) {
    double shorter = Math.IEEEremainder(angle, 2 * PI);
    for (int i = 0; i < 20; i++) {
      double[] v = random.doubles(6, -3, 3).toArray();
      Pose from = Pose.fromRpy(v[0], v[1], v[2]).withTranslation(0.1, 2, -3);
      Pose to = from.times(Pose.fromAxisAngle(v[3], v[4], v[5], angle)).withTranslation(0.7, 0, 1);
      assertThat(from.interpolate(to, 0)).isEqualTo(from);
      assertThat(from.interpolate(to, 1)).isEqualTo(to);
      for (double share : new double[] {-0.25, 0.1, 0.5, 0.8, 1.25}) {
        Pose expected =
            from.times(Pose.fromAxisAngle(v[3], v[4], v[5], share * shorter))
                .withTranslation(0.1 + 0.6 * share, 2 - 2 * share, -3 + 4 * share);
        assertClose(from.interpolate(to, share).toArray(), expected.toArray());
      }
    }
  }

  @Test
  void interpolatesAHalfTurnInOneDirection() {
    Pose to = Pose.fromQuaternion(0, 1, -2, 2);
    Pose quarter = Pose.IDENTITY.interpolate(to, 0.25);
    assertThat(quarter.toAxisAngle()[3]).isCloseTo(PI / 4, within(1e-15));
    assertClose(
        Pose.IDENTITY.interpolate(to, 0.75).toArray(),
        quarter.times(quarter).times(quarter).toArray());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> to.interpolate(to, Double.NaN))
        .withMessageContaining("share");
  }

  private static void assertSameRotation(Pose pose, Rotation expected) {
    for (Vector3D v : new Vector3D[] {Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K}) {
      assertClose(
          pose.transformDirection(v.getX(), v.getY(), v.getZ()), expected.applyTo(v).toArray());
    }
  }

  private static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(4e-15));
  }

  @Test
  void isNearWithinBothTolerances() {
    Pose pose = Pose.fromRpy(0.3, -1, 2).withTranslation(1, 2, 3);
    Pose other = pose.times(Pose.fromAxisAngle(1, 2, 3, 0.02).withTranslation(0.003, 0.004, 0));
    assertThat(pose.isNear(pose, 0, 0)).isTrue();
    assertThat(pose.isNear(other, 0.00501, 0.02001)).isTrue();
    assertThat(pose.isNear(other, 0.00499, 1)).isFalse();
    assertThat(pose.isNear(other, 1, 0.01999)).isFalse();
    assertThat(pose.isNear(pose.times(Pose.rotationX(Math.PI)), 1, 3.14)).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> pose.isNear(pose, Double.NaN, 1));
  }
}
