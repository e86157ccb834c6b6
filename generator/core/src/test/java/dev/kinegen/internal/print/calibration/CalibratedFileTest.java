package dev.kinegen.internal.print.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.calibrate.Chain;
import dev.kinegen.internal.calibrate.Step;
import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.RandomArm;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibratedFileTest {
  @Test
  void valuesKeepTheirNamesAndUnitsAndCommentsTheirPlaces() {
    String old =
        """
        # Ours.
        units: {length: mm, angle: deg}
        common: &common {range: [-90, 90], max_velocity: 60, a: 7}
        parameters:
          reach: 400 # by tape
        dh:
          # First
          "hip #1": {<<: *common, link_length: reach, r: 2 cm, α: !radians 1}
          knee: # it's second
            theta: q2 + pi/2
            a: 1
            frames: {eye: {xyz: [1, 2, 3]}}
        """;
    Map<String, Double> changes =
        Map.of(
            "hip #1 a",
            -1e-3,
            "hip #1 d",
            1e-3,
            "hip #1 alpha",
            0.01,
            "hip #1 theta",
            Math.PI / 180,
            "knee theta",
            Math.PI / 360,
            "before knee pitch",
            Math.PI / 90,
            "tool y",
            2e-3);
    assertThat(file(old, changes).text(List.of("mean\n1")).replaceFirst(".*\n", ""))
        .isEqualTo(
            """
            # mean 1

            name: arm
            convention: standard
            # Ours.
            units: {length: mm, angle: deg}
            parameters:
              reach: 400 # by tape
            joints:
              # First
              - {name: "hip #1", limits: [-90, 90], max_velocity: 60, a: reach - 1.0000, d: 2.10000 cm, alpha: !rad 1.0100000, offset: 1.00000}
              - {type: fixed, rpy: [0, 2.00000, 0]}
              - {name: knee, theta: q2 + pi/2 + 0.50000, a: 1, frames: {eye: {xyz: [1, 2, 3]}}} # it's second
            tool: {xyz: [0, 2.0000, 0]}
            """);
  }

  @Test
  void aSecondCalibrationReplacesTheFirstsComments() {
    String once = file("# Ours.\njoints: [{axis: z}]", Map.of()).text(List.of("first", "", "more"));
    assertThat(file(once, Map.of()).text(List.of("second")))
        .containsOnlyOnce("Calibrated by")
        .contains("# second", "# Ours.")
        .doesNotContain("first", "more");
  }

  @Test
  void aSnappedAngleChangesFromTheRightAngle() {
    Description written =
        file("joints: [{a: 1, alpha: 1.5707}]", Map.of("q1 alpha", 0.01)).written();
    assertThat(written.rows().get(0).layout().values().get(1).amount().toDouble())
        .isCloseTo(Math.PI / 2 + 0.01, within(2e-7));
  }

  @Test
  void variablesThatCountRowsFollowTheirRows() {
    String old = "joints: [{type: fixed, d: 1}, {a: 1, theta: θ2}, {a: 1, theta: θ3 - θ2}]";
    assertThat(file(old, Map.of("before q2 pitch", 0.01)).text(List.of()))
        .contains("theta: q4 - q2");
  }

  @Test
  void aValueThatWouldLookLikeAnotherUnitStatesItsOwn() {
    CalibratedFile file = file("joints: [{axis: z}]", Map.of("instrument x", 30.0));
    assertThat(file.text(List.of())).contains("base: {xyz: [30.0000000 m, 0, 0]}");
  }

  @Test
  void settingsBecomeTheFilesOwnValues() {
    Source source = new Source("arm.yaml", "parameters: [l]\njoints: [{axis: z, xyz: [l, 0, 0]}]");
    Map<String, String> settings = Map.of("l", "5 in");
    Chain chain = new Chain(Loaded.from(source, true, settings).description());
    assertThat(new CalibratedFile(chain, settings, 1, chain.nominal()).text(List.of()))
        .contains("l: 5 in");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6})
  void theTorquesAreTheSameInTheInstrumentsFrame(int seed) {
    String old = new RandomArm(seed, 5, false, true).textWithMasses();
    Description turned = file(old, Map.of("instrument yaw", 1.0, "instrument roll", 2.0)).written();
    assertThat(torques(turned)).containsExactly(torques(Arms.read(old)), within(1e-4));
  }

  private static double[] torques(Description arm) {
    double[] torques = new double[arm.dof()];
    new ReferenceDynamics(new ReferenceArm(arm)).gravityTorques(new double[arm.dof()], torques);
    return torques;
  }

  private static CalibratedFile file(String text, Map<String, Double> changes) {
    Chain chain =
        new Chain(Loaded.from(new Source("arm.yaml", text), false, Map.of()).description());
    double[] values = chain.nominal();
    for (Step step : chain.steps()) {
      values[step.index()] +=
          step.role() == Role.INSTRUMENT ? 0 : changes.getOrDefault(chain.name(step), 0.0);
    }
    return new CalibratedFile(chain, Map.of(), 1, values);
  }
}
