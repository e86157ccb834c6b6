package dev.kinegen.internal.print.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Assignments;
import dev.kinegen.testing.RandomArm;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JacobianEquationsTest {
  @Test
  void theTwoLinkArmInItsOwnAxesIsTheTextbooks() {
    assertThat(Printed.jacobianIn(Arms.sample("planar2"), OptionalInt.empty()))
        .contains(
            "in the axes of the tool", "\nj11 = l1*s2\nj12 = 0\nj21 = l2 + l1*c2\nj22 = l2\n");
  }

  @Test
  void parallelAxesKeepTheirSumOfAngles() {
    assertThat(Printed.jacobianIn(Arms.sample("puma560-craig"), OptionalInt.of(2)))
        .contains("in the axes of frame 2", "\nj31 = a2*c2 + a3*c23 - d4*s23\n");
  }

  @Property(tries = 60, seed = "3")
  void anyFrameGivesTheWorldsJacobianTurned(@ForAll long seed) {
    RandomArm arm = new RandomArm(seed, 1 + Math.floorMod(seed, 15), true, seed % 2 == 0);
    Description description = Arms.read(arm.text());
    ReferenceArm reference = new ReferenceArm(description, arm.arguments());
    Random random = new Random(seed);
    double[] q = Arms.posture(reference, random);
    int n = q.length;
    int joint = random.nextInt(n + 1);
    Map<String, Double> given = Printed.parameters(description, arm.arguments());
    given.putAll(Printed.joints(q));
    String text =
        Printed.jacobianIn(arm.text(), joint < n ? OptionalInt.of(joint + 1) : OptionalInt.empty());
    double[] shown = new Assignments(text, given).get(Printed.entries("j", 6, n));

    double[] frames = new double[12 * n];
    reference.frames(q, frames);
    Pose axes =
        joint < n
            ? Pose.fromArray(Arrays.copyOfRange(frames, 12 * joint, 12 * joint + 12))
            : reference.pose(q);
    double[] world = new double[6 * n];
    reference.jacobian(q, world);
    for (int at : IntStream.range(0, 6 * n).filter(at -> at / n % 3 == 0).toArray()) {
      assertThat(axes.transformDirection(shown[at], shown[at + n], shown[at + 2 * n]))
          .containsExactly(
              new double[] {world[at], world[at + n], world[at + 2 * n]}, within(1e-11));
    }
  }
}
