package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocitySolverTest {
  private static final double[] TWIST = {0.1, -0.1, 0.1, 0.2, 0.2, -0.2};

  @ParameterizedTest
  @CsvSource({
    "ur5e, 6",
    "ur5e, 3",
    "panda, 6",
    "stanford, 6",
    "cobra600, 6",
    "openmanipulator, 6",
    "openmanipulator, 3",
    "planar2, 3"
  })
  void givesTheLeastRatesThatAreExact(String name, int rows) {
    Kinematics arm = Javac.sample(name);
    VelocitySolver solver = new VelocitySolver(arm);
    Random random = new Random(1);
    double[] qd = new double[arm.dof()];
    int tried = 0;
    for (int i = 0; i < 200; i++) {
      double[] q = Arms.posture(arm, random);
      RealMatrix j = jacobian(arm, q).getSubMatrix(0, rows - 1, 0, arm.dof() - 1);
      SingularValueDecomposition svd = new SingularValueDecomposition(j);
      if (svd.getNorm() / svd.getConditionNumber() > 0.04) {
        double[] twist = j.operate(Arms.posture(arm, random));
        assertThat(rows == 6 ? solver.solve(q, twist, qd) : solver.solveLinear(q, twist, qd))
            .isOne();
        assertThat(qd).containsExactly(svd.getSolver().getInverse().operate(twist), within(1e-9));
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(50);
  }

  @Test
  void passesSmoothlyThroughAStraightWrist() {
    VelocitySolver solver = new VelocitySolver(Javac.sample("ur5e"));
    double[] before = new double[6];
    double[] qd = new double[6];
    for (int step = -2000; step <= 2000; step++) {
      solver.solve(new double[] {0.1, -1.2, 1.4, 0.3, step * 1e-4, 0}, TWIST, qd);
      assertThat(Arms.gap(qd, new double[6])).isLessThan(15);
      assertThat(step == -2000 ? 0 : Arms.gap(qd, before)).isLessThan(0.05);
      before = qd.clone();
    }
  }

  @Test
  void aLargestRateSlowsEveryJointAlike() {
    VelocitySolver solver = new VelocitySolver(Javac.sample("ur5e"));
    double[] q = {0.1, -1.2, 1.4, 0.3, 1, 0};
    double[] free = new double[6];
    double[] slowed = new double[6];
    solver.solve(q, TWIST, free);
    solver.setMaxRates(new double[] {9, Math.abs(free[1]) / 4, 9, 9, 9, Double.POSITIVE_INFINITY});
    assertThat(solver.solve(q, TWIST, slowed)).isCloseTo(0.25, within(1e-15));
    assertThat(slowed)
        .containsExactly(Arrays.stream(free).map(rate -> rate / 4).toArray(), within(1e-15));
    assertThatIllegalArgumentException().isThrownBy(() -> solver.setMaxRates(new double[6]));
  }

  @Test
  void saysHowFarOffCourseTheToolGoes() {
    Kinematics arm = Javac.sample("ur5e");
    VelocitySolver solver = new VelocitySolver(arm);
    double[] q = {0.2, -1.2, 0.01, -1.7, -1.57, 0.3};
    double[] down = {0, 0, -0.01, 0, 0, 0};
    double[] qd = new double[6];
    assertThat(solver.solve(q, down, qd)).isOne();
    double gap = MathArrays.distance(jacobian(arm, q).operate(qd), down);
    assertThat(solver.miss()).isGreaterThan(0.5).isCloseTo(gap / 0.01, within(1e-9));
    q[2] = 1.4;
    solver.solve(q, down, qd);
    assertThat(solver.miss()).isLessThan(1e-12);
    solver.solve(q, new double[6], qd);
    assertThat(solver.miss()).isZero();
    solver.solve(new double[] {0, 0, 0, 0, 0, Double.NaN}, down, qd);
    assertThat(solver.miss()).isOne();
  }

  @Test
  void weightsAndHeldJointsGiveTheLeastWeightedRates() {
    Kinematics arm = Javac.sample("panda");
    VelocitySolver solver = new VelocitySolver(arm);
    double[] q = {0.3, -0.8, 0.4, -2.3, 0.2, 1.6, 0.8};
    double[] qd = new double[7];
    solver.setWeights(new double[] {1e4, 1, 4, 1, 100, 1, 1});
    solver.setHeld(3, true);
    solver.solveLinear(q, new double[] {0.1, -0.2, 0.05}, qd);
    RealMatrix scales =
        MatrixUtils.createRealDiagonalMatrix(new double[] {0.01, 1, 0.5, 0, 0.1, 1, 1});
    RealMatrix scaled = jacobian(arm, q).getSubMatrix(0, 2, 0, 6).multiply(scales);
    RealMatrix inverse = new SingularValueDecomposition(scaled).getSolver().getInverse();
    assertThat(qd)
        .containsExactly(
            scales.multiply(inverse).operate(new double[] {0.1, -0.2, 0.05}), within(1e-9));
    assertThat(qd[3]).isZero();
  }

  @Test
  void noJointPassesALimitWithinThePeriodAndTheOthersTakeOver() {
    Kinematics arm = Javac.sample("panda");
    VelocitySolver solver = new VelocitySolver(arm);
    solver.setPeriod(0.02);
    solver.setMaxRates(DoubleStream.generate(() -> 2).limit(arm.dof()).toArray());
    Random random = new Random(2);
    double[] q = Arms.middle(arm);
    double[] qd = new double[arm.dof()];
    int takenOver = 0;
    for (int push = 0; push < 20; push++) {
      double[] velocity = random.doubles(3, -1, 1).toArray();
      for (int cycle = 0; cycle < 200; cycle++) {
        solver.solveLinear(q, velocity, qd);
        for (int i = 0; i < q.length; i++) {
          Joint joint = arm.joints().get(i);
          q[i] += 0.02 * qd[i];
          assertThat(q[i]).isBetween(joint.lower() - 1e-12, joint.upper() + 1e-12);
          boolean isAtLimit = Math.min(q[i] - joint.lower(), joint.upper() - q[i]) < 1e-12;
          takenOver += isAtLimit && solver.miss() < 1e-9 ? 1 : 0;
        }
      }
    }
    assertThat(takenOver).isPositive();
  }

  @Test
  void namesABadArgument() {
    VelocitySolver solver = new VelocitySolver(Javac.sample("planar2"));
    Map<String, ThrowingCallable> calls =
        Map.of(
            "seconds is -1", () -> solver.setPeriod(-1),
            "seconds is NaN", () -> solver.setPeriod(Double.NaN),
            "joint is 2", () -> solver.setHeld(2, true),
            "weights[1] is 0", () -> solver.setWeights(new double[] {1, 0}),
            "weights has length 3", () -> solver.setWeights(new double[3]));
    calls.forEach(
        (message, call) ->
            assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message));
  }

  @Test
  void standsStillForInputsThatAreNotFinite() {
    VelocitySolver solver = new VelocitySolver(Javac.sample("ur5e"));
    double[] qd = {1, 1, 1, 1, 1, 1};
    assertThat(solver.solve(new double[] {0, 1, 1, 0, 1, Double.NaN}, TWIST, qd)).isZero();
    assertThat(qd).containsOnly(0);
    assertThat(solver.solveLinear(TWIST, new double[] {0, Double.POSITIVE_INFINITY, 0}, qd))
        .isZero();
    assertThat(qd).containsOnly(0);
  }

  @Test
  void allocatesNothing() {
    VelocitySolver solver = new VelocitySolver(Javac.sample("ur5e"));
    double[] straight = new double[6];
    double[] qd = new double[6];
    solver.setWeights(new double[] {1, 2, 3, 4, 5, 6});
    solver.setPeriod(100);
    assertThat(Allocation.bytesOf(() -> qd[0] = solver.solve(straight, TWIST, qd) + solver.miss()))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"panda", "stanford"})
  void theDefaultJacobianRateAgreesWithTheGeneratedOne(String name) {
    Kinematics arm = Javac.sample(name);
    Kinematics older =
        (Kinematics)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Kinematics.class},
                (self, method, arguments) ->
                    method.isDefault()
                        ? InvocationHandler.invokeDefault(self, method, arguments)
                        : method.invoke(arm, arguments));
    Random random = new Random(1);
    double[] q = Arms.posture(arm, random);
    double[] qd = Arms.posture(arm, random);
    double[] wanted = new double[6 * arm.dof()];
    double[] rate = wanted.clone();
    arm.jacobianRate(q, qd, wanted);
    older.jacobianRate(q, qd, rate);
    assertThat(rate).containsExactly(wanted, within(1e-13));
  }

  private static RealMatrix jacobian(Kinematics arm, double[] q) {
    double[] j = new double[6 * arm.dof()];
    arm.jacobian(q, j);
    return MatrixUtils.createRealMatrix(
        IntStream.range(0, 6)
            .mapToObj(row -> Arrays.copyOfRange(j, row * q.length, (row + 1) * q.length))
            .toArray(double[][]::new));
  }
}
