package dev.kinegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.runtime.Dynamics;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.LoadedArm;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.Target;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Classes that releases generated run on the present runtime. Each release has a folder, named by
 * its commit, with a description and what {@code generate --package released} made of it. Those
 * files are never refreshed.
 */
class ReleasedClassesTest {
  static final List<Release> RELEASES =
      Arms.files("generator/core/src/test/resources/dev/kinegen/released").stream()
          .map(Release::in)
          .toList();

  record Release(String commit, Kinematics arm, ReferenceArm reference) {
    static Release in(Path folder) {
      String name = "Puma560Kinematics";
      Javac classes = new Javac(Map.of(name, Arms.text(folder.resolve(name + ".java.txt"))));
      return new Release(
          folder.getFileName().toString(),
          (Kinematics) classes.construct("released." + name),
          new ReferenceArm(Arms.read(Arms.text(folder.resolve("puma560.yaml")))));
    }

    List<double[]> postures(int count) {
      Random random = new Random(1);
      return Stream.generate(() -> Arms.posture(arm, random)).limit(count).toList();
    }

    /** Asserts that the class and the reference fill an array alike. */
    void agrees(int length, BiConsumer<Kinematics, double[]> call) {
      double[] found = new double[length];
      double[] expected = new double[length];
      call.accept(arm, found);
      call.accept(reference, expected);
      assertThat(found).containsExactly(expected, within(1e-12));
    }

    double[] pose(double[] q) {
      return reference.pose(q).toArray();
    }

    @Override
    public String toString() {
      return commit;
    }
  }

  @ParameterizedTest
  @FieldSource("RELEASES")
  void givesPosesAndJacobians(Release release) {
    double[] qd = {1, -2, 0.5, 3, -1, 2};
    for (double[] q : release.postures(20)) {
      release.agrees(12, (arm, pose) -> arm.forward(q, pose));
      release.agrees(72, (arm, poses) -> arm.frames(q, poses));
      release.agrees(36, (arm, j) -> arm.jacobian(q, j));
      release.agrees(36, (arm, j) -> arm.toolJacobian(q, j));
      release.agrees(36, (arm, rate) -> arm.jacobianRate(q, qd, rate));
    }
    release.agrees(3, Kinematics::toolAxis);
  }

  @ParameterizedTest
  @FieldSource("RELEASES")
  void givesABatch(Release release) {
    List<double[]> postures = release.postures(1500);
    postures.get(700)[0] = 1e6; // too large for the loops, so it is redone on its own
    double[][] q = new double[6][];
    Arrays.setAll(q, joint -> postures.stream().mapToDouble(one -> one[joint]).toArray());
    double[][] poses = new double[12][postures.size()];
    release.arm().forwardBatch(q, poses, 0, postures.size());
    for (int i = 0; i < postures.size(); i++) {
      int column = i;
      assertThat(Stream.of(poses).mapToDouble(row -> row[column]).toArray())
          .containsExactly(release.pose(postures.get(i)), within(1e-9));
    }
  }

  @ParameterizedTest
  @FieldSource("RELEASES")
  void givesEveryClosedFormSolution(Release release) {
    for (double[] q : release.postures(20)) {
      double[] solutions = new double[48];
      assertThat(((PoseInverse) release.arm()).inverse(release.pose(q), solutions)).isEqualTo(8);
      assertThat(rows(solutions, 8))
          .allMatch(found -> Arms.gap(release.pose(found), release.pose(q)) < 1e-9)
          .anyMatch(found -> Arms.gap(Arrays.copyOf(found, 3), Arrays.copyOf(q, 3)) < 1e-6);
    }
  }

  @ParameterizedTest
  @FieldSource("RELEASES")
  void isSolvedFromANearbySeed(Release release) {
    InverseSolver solver = new InverseSolver(release.arm());
    for (double[] q : release.postures(20)) {
      double[] seed = Arrays.stream(q).map(value -> 0.999 * value).toArray();
      double[] found = new double[6];
      assertThat(solver.solve(release.pose(q), seed, found)).isEqualTo(InverseSolver.Result.SOLVED);
      assertThat(found).containsExactly(q, within(1e-6));

      double[] all = new double[6 * 16];
      int count = solver.solveAll(new Target().setPose(release.pose(q)), seed, all);
      assertThat(rows(all, count))
          .allMatch(one -> Arms.gap(release.pose(one), release.pose(q)) < 1e-8)
          .anyMatch(one -> Arms.gap(one, q) < 1e-6);
    }
  }

  static Stream<Release> withMasses() {
    return RELEASES.stream().filter(release -> release.arm() instanceof Dynamics);
  }

  @ParameterizedTest
  @MethodSource("withMasses")
  void givesTorques(Release release) {
    List<double[]> motion = release.postures(3);
    double[] found = new double[6];
    double[] expected = new double[6];
    ((Dynamics) release.arm()).inverseDynamics(motion.get(0), motion.get(1), motion.get(2), found);
    new ReferenceDynamics(release.reference())
        .inverseDynamics(motion.get(0), motion.get(1), motion.get(2), expected);
    assertThat(found).containsExactly(expected, within(1e-10));
  }

  @Test
  void aClassThatDoesNotStateItsGravityTakesNoPayload() {
    Kinematics arm =
        withMasses()
            .filter(release -> release.commit().equals("2212713"))
            .findFirst()
            .orElseThrow()
            .arm();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new LoadedArm((Kinematics & Dynamics) arm))
        .withMessageContainingAll("released.Puma560Kinematics", "gravity", "generate it again");
  }

  private static List<double[]> rows(double[] solutions, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Arrays.copyOfRange(solutions, 6 * i, 6 * i + 6))
        .toList();
  }
}
