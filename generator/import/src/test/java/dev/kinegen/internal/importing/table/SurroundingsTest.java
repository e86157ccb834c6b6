package dev.kinegen.internal.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every number in or near a table is taken, or known to be harmless, or warned of. */
class SurroundingsTest {
  private static final String OPTIONS = "convention=standard angle=deg";
  private static final String TABLE =
      "dh: [{name: hip, alpha: 90, d: 0.2, a: 0}, {name: knee, a: 0.5}, {name: foot, a: 0.3}]\n";

  private static String arm(String knee) {
    return "[{alpha: 90, d: 0.2}, {a: 0.5, " + knee + "}, {a: 0.3}]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          joint_offsets: [0, 30, 0]                                          | theta: 30
          theta_offset_rad: [0, 1.5708, 0]                                   | theta: 90
          offsets: {knee: 30}                                                | theta: 30
          joint_directions: [1, -1, 1]                                       | flip: true
          signs: {J3: 1, J1: 1, J2: -1}                                      | flip: true
          inverted: [false, true, false]                                     | flip: true
          joint_types: RPR                                                   | type: P
          is_prismatic: [0, 1, 0]                                            | type: P
          joint_limits: [[-.inf, .inf], [-5, 60], [null, null]]              | limits: [-5, 60]
          qlim: [[-inf, -5, -inf], [inf, 60, inf]]                           | limits: [-5, 60]
          limits: {lower: [~, -1, ~], upper: [~, 2, ~], unit: rad, velocity: [1, 1, 1]} | limits: [-1 rad, 2 rad]
          joint_limits: {knee: {has_position_limits: true, max_position: 60, max_effort: 3}} | max: 60
          joints: [{name: knee, range: [-5, 60], kp: 3}, {name: hip}, {name: foot}] | limits: [-5, 60]
          joint_names: [hip, knee, foot]                                     | ''
          dof: 3                                                             | ''
          motor: {gear_ratio: [1, 2, 3], max_velocity: 2, can_id: 4}         | ''
          pose_covariance: [[1, 0, 0, 0], [0, 1, 0, 0]]                      | ''
          base_frame: base_link                                              | ''
          units: {length: m, mass: kg}                                       | ''
          """)
  void takesWhatIsWellKnown(String beside, String knee) {
    Imported.of("t.yaml", TABLE + beside, OPTIONS).isQuietly(arm(knee));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pedestal: 0.875",
        "mount: {position: [0, 0, 1], orientation: [0, 0, 0, 1]}",
        "world_T_arm: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 1], [0, 0, 0, 1]]",
        "tcp: '0 0 0.1'",
        "upside_down: true",
        "spin: pi/2",
        "offset: [0, 0, 0.1]",
        "joint_offsets: [0, 30]",
        "joint_angles: [0, 30, 0]",
        "directions: [cw, ccw, cw]",
        "signs: {knee: -1, shin: 1, foot: 1}",
        "motor: {kp: 2, direction: -1}",
        "encoder_unit: deg",
        "force_sensor_offset: 0.05",
        "model: {height: 0.8}",
        "robot_description: {base: [0, 0, 1]}",
        "dof: 4"
      })
  void warnsOfAnyOtherNumberOrFlag(String beside) {
    Imported result = Imported.of("t.yaml", TABLE + beside, OPTIONS);
    assertThat(result.remarks())
        .contains("2:1: warning: '" + beside.substring(0, beside.indexOf(':')) + "' is ");
    result.is(arm(""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "angle_mode: degree\ndh_type: modified",
        "use_degrees: true\nis_modified_dh: true",
        "radians: false\nconvention: Modified DH (Craig)",
        "angles: deg\ntype: mdh",
        "units: [m, deg]\nconvention: dh_modified"
      })
  void findsUnitsAndConventionUnderAnyName(String beside) {
    assertThat(Imported.of("t.yaml", TABLE + beside, "").description())
        .contains("convention: modified", "angle: deg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dir,vmax           | 1,2     | -1,2       | flip: true
          reversed,mass (kg) | no,1    | yes,1      | flip: true
          min_theta,max_theta | ,      | -5,60      | limits: [-5, 60]
          convention,unit    | DH,m    | DH,m       | ''
          q_i                | qi      | q_i + 30^o | theta: 30
          theta              | θ(i)    | 30 - θ 2   | theta: 30, flip: true
          """)
  void takesThemFromColumnsToo(String headings, String others, String knee, String meant) {
    String text =
        "a,alpha,d,%s\n0,90,0.2,%s\n0.5,0,0,%s\n0.3,0,0,%2$s\n".formatted(headings, others, knee);
    Imported.of("t.csv", text, OPTIONS).isQuietly(arm(meant));
  }

  @Test
  void aLimbsVariablesAreCountedFromOne() {
    String text = "a,alpha,d,theta\n0,90,0.2,q15\n0.5,0,d16,0\n0.3,0,0,θ_17\n";
    Imported.of("t.csv", text, OPTIONS).isQuietly(arm("type: P"));
    assertThatThrownBy(() -> Imported.of("t.csv", text.replace("17", "18"), OPTIONS))
        .hasMessageContaining("wrong row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name: knee, a: 0.5, limits: {min: 0, max: 0.1, unit: m} | its limits are lengths
          name: linear_axis, a: 0.5                               | its name suggests a prismatic
          name: knee, a: 0.5, d: null, theta: 0                   | its missing d suggests a prismatic
          name: knee, a: 0.5, theta: 30, offset: 30               | are added
          name: knee, a: 0.5, offset: 30, direction: -1           | offset - q
          name: knee, a: 0.5, beta: 0.1                           | 'beta' is ignored
          name: knee, opening: 0.04                               | read as a revolute joint
          """)
  void warnsWhereTheEvidenceConflicts(String knee, String warning) {
    assertThat(Imported.of("t.yaml", TABLE.replace("name: knee, a: 0.5", knee), OPTIONS).remarks())
        .containsPattern("warning: .*" + warning);
  }

  @Test
  void adviceNamesTheOptionOnce() {
    assertThatThrownBy(() -> Imported.of("t.csv", "a,alpha,d\n1,90,0\n1,-90,0\n1,90,0\n", ""))
        .hasMessageContaining("give --angle deg (3 values are like this)")
        .hasMessageNotContaining("declare")
        .message()
        .containsOnlyOnce("error:");
    assertThat(Imported.of("t.csv", "a,alpha,d\n400,0,0\n", "").remarks())
        .contains("give --length mm", "give --convention standard")
        .doesNotContain("declare", "'convention");
    assertThat(Imported.of("t.csv", "a,alpha,d\n1,1.5708,0\n", "angle=deg").remarks())
        .contains("give --angle rad");
    assertThat(Imported.of("t.csv", "a,alpha (rad),d\n1,90,0\n", "").remarks())
        .contains("convert it to radians");
    assertThat(Imported.of("t.csv", "a,alpha,d,max\n1,0,0,90\n", "").remarks())
        .contains("their unit in the description");
  }
}
