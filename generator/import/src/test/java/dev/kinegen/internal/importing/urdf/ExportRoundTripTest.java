package dev.kinegen.internal.importing.urdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.print.urdf.UrdfPrinter;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import dev.kinegen.testing.RandomArm;
import dev.kinegen.testing.Torques;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exported arm comes back as the same arm. */
class ExportRoundTripTest {
  @Property(tries = 150, seed = "29")
  void randomArmsKeepTheirPosesAndTorques(@ForAll long seed, @ForAll boolean isLinkage) {
    Random random = new Random(seed);
    RandomArm arm = new RandomArm(seed, 1 + random.nextInt(5), false, isLinkage);
    String text = arm.textWithMasses().replaceAll("gravity: .*\n|, rotor_inertia: 0.3", "");
    String back = roundTrip(text, "tool0");

    double[] q = random.doubles(Arms.read(text).dof(), -3, 3).toArray();
    assertThat(Arms.pose(back, q)).as(text).containsExactly(arm.pose(q), within(1e-10));
    Torques.assertSame(back, text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b: 1", "c: 1", "c: -0.5", "b: 2, c: -1"})
  void aRowMayFollowLaterJoints(String leaders) {
    String text =
        Arms.DEGREES
            + """
            joints:
              - {name: early, axis: x, coupling: {%s}, mass: 1, com: [0, 0.1, 0.2]}
              - {name: a, axis: y, xyz: [0, 0, 1], coupling: {a: -1, c: 3}, mass: 2}
              - {name: b, axis: z, xyz: [1, 0, 0], mass: 3, com: [0.1, 0.2, 0]}
              - {name: c, axis: y, xyz: [0, 1, 0], mass: 4, com: [0.3, 0, 0]}
            """
                .formatted(leaders);
    String back = roundTrip(text, "tool0");
    assertThat(Arms.pose(back, 0.3, -0.7, 1.1))
        .containsExactly(Arms.pose(text, 0.3, -0.7, 1.1), within(1e-10));
    Torques.assertSame(back, text);
  }

  @Test
  void aNamedFrameIsALink() {
    String text =
        Arms.DEGREES
            + """
            joints:
              - {d: 0.3, alpha: 90}
              - {a: 0.5, alpha: 30, theta: 10, frames: {eye: {xyz: [0.1, 0.2, 0.3], rpy: [10, 90, 30]}}}
              - {a: 0.4}
            """;
    Description arm = Arms.read(text);
    double[] eye =
        new ReferenceArm(arm).pose(arm.frames().get(0), new double[] {0.3, -0.7, 1}).toArray();
    assertThat(Arms.pose(roundTrip(text, "eye"), 0.3, -0.7)).containsExactly(eye, within(1e-10));
  }

  @Test
  void limitsAndRatingsSurvive() {
    String text =
        Arms.DEGREES
            + """
            joints:
              - {name: rail, type: prismatic, limits: [-0.25, 2], max_velocity: 0.5, max_effort: 900}
              - {name: boom, type: prismatic, alpha: 90, min: 0.5}
              - {name: elbow, a: 1, flip: true, limits: [-30, 135], max_velocity: 2 rad}
              - {name: wrist, a: 1, max_effort: 7}
            """;
    assertThat(new ReferenceArm(Arms.read(roundTrip(text, "tool0"))).joints())
        .usingRecursiveComparison()
        .isEqualTo(new ReferenceArm(Arms.read(text)).joints());
  }

  private static String roundTrip(String text, String tip) {
    Loaded arm = Arms.load(text);
    String urdf = UrdfPrinter.print(arm.description(), arm.diagnostics());
    return Imported.of("arm.urdf", urdf, "keep-frames=true tip=" + tip).description();
  }
}
