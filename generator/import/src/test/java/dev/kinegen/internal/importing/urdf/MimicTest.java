package dev.kinegen.internal.importing.urdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MimicTest {
  /** A palletizer whose elbow is driven through a crank on the turret. */
  private static final String PALLETIZER =
      """
      <robot name='p'>
      <joint name='waist' type='continuous'><parent link='base'/><child link='turret'/><axis xyz='0 0 1'/></joint>
      <joint name='crank' type='revolute'><parent link='turret'/><child link='lever'/><axis xyz='0 1 0'/>
        <limit lower='-0.3' upper='1.2'/></joint>
      <joint name='lower' type='revolute'><parent link='turret'/><child link='boom'/><axis xyz='0 1 0'/>
        <origin xyz='0 0 0.5'/><limit lower='-1' upper='1'/></joint>
      <joint name='upright' type='continuous'><parent link='boom'/><child link='knee'/><axis xyz='0 1 0'/>
        <origin xyz='0 0 1'/><mimic joint='lower' multiplier='-1'/></joint>
      <joint name='elbow' type='continuous'><parent link='knee'/><child link='jib'/><axis xyz='0 1 0'/>
        <mimic joint='crank' multiplier='2' offset='0.25'/></joint>
      <joint name='level' type='revolute'><parent link='jib'/><child link='plate'/><axis xyz='0 1 0'/>
        <origin xyz='0.8 0 0'/><mimic joint='elbow' multiplier='-1'/><limit lower='-3' upper='3'/></joint>
      </robot>
      """;

  @ParameterizedTest
  @ValueSource(strings = {"tip=plate", "tip=plate keep-frames=true"})
  void aLeaderOnASideBranchBecomesAJoint(String options) {
    Imported result = Imported.of("p.urdf", PALLETIZER, options);
    ReferenceArm arm = new ReferenceArm(Arms.read(result.description()));

    assertThat(arm.joints()).extracting(Joint::name).containsExactly("waist", "lower", "crank");
    assertThat(arm.joints().get(2).upper()).isEqualTo(1.2);
    assertThat(result.remarks())
        .contains("'elbow' mimics 'crank', which is off the chain")
        .doesNotContain("warning");
    assertThat(Arms.load(result.description()).diagnostics().finish()).isEmpty();
    double jib = 2 * 0.2 + 0.25;
    Pose level =
        Pose.translation(
            Math.sin(0.4) + 0.8 * Math.cos(jib), 0, 0.5 + Math.cos(0.4) - 0.8 * Math.sin(jib));
    assertThat(arm.pose(0.7, 0.4, 0.2).toArray())
        .containsExactly(Pose.rotationZ(0.7).times(level).toArray(), within(1e-11));
  }

  @Test
  void aMultiplierOfZeroFixesTheJointAtItsOffset() {
    String urdf = PALLETIZER.replace("multiplier='2'", "multiplier='0'");
    assertThat(Arms.pose(Imported.of("p.urdf", urdf, "tip=plate").description(), 0, 0)[3])
        .isCloseTo(0.8 * Math.cos(0.25), within(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          joint='crank'                | joint='level'                 | no joint that is driven
          joint='crank'                | joint='piston'                | no joint 'piston'
          name='crank' type='revolute' | name='crank' type='prismatic' | of one type
          name='crank' type='revolute' | name='crank' type='fixed'     | no value to mimic
          name='upright'               | name='lower'                  | rename one
          multiplier='2'               | multiplier='1e400'            | out of range
          multiplier='2'               | multiplier='1/2'              | write a number
          """)
  void refusesAMimicThatMeansNothing(String old, String replacement, String cause) {
    assertThatThrownBy(
            () -> Imported.of("p.urdf", PALLETIZER.replace(old, replacement), "tip=plate"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lower='-3'     | lower='-1'    | 'crank' can take this one past them
          upper='3'      | upper='3' velocity='1' | 'crank' can drive this one faster
          multiplier='2' | multipler='2' | did you mean 'multiplier'?
          """)
  void warnsOfWhatItDoesNotKeep(String old, String replacement, String warning) {
    assertThat(Imported.of("p.urdf", PALLETIZER.replace(old, replacement), "tip=plate").remarks())
        .contains(warning)
        .containsOnlyOnce("warning:");
  }
}
