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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrdfImportTest {
  private static final String ELBOW = Arms.text(Arms.ROOT.resolve("samples/import/elbow.urdf"));

  @Test
  void keepsNamesLimitsAndStructureAndCleansNoise() {
    Imported result = Imported.of("elbow.urdf", ELBOW, "tip=hand");
    assertThat(result.description())
        .contains(
            "{name: waist, alpha: pi/2, d: 0.3}",
            "{name: shoulder, a: 0.4525, theta: pi/2, limits: [-1.8, 1.8], max_velocity: 2,"
                + " max_effort: 50}");
    assertThat(result.remarks()).contains("cleaned CAD noise", "largest difference");
    assertThat(Arms.compile(result.description()).reachability().inWords().toString())
        .contains("axes 2 and 3 parallel");
  }

  @Test
  void aSixJointArmOfUniversalRobotsShapeKeepsItsClosedForm() {
    String urdf =
        robot(
            joint(1, "revolute", "0 0 0.1", "0 0 0", "0 0 1"),
            joint(2, "revolute", "0 0.14 0", "0 1.570796327 0", "0 1 0"),
            joint(3, "revolute", "0 -0.12 0.4", "0 0.3 0", "0 1 0"),
            joint(4, "revolute", "0 0 0.38", "0 1.570796327 0", "0 -1 0"),
            joint(5, "revolute", "0 0.09 0", "0 0 0", "0 0 1"),
            joint(6, "revolute", "0 0 0.1", "0 0 0", "0 1 0"));
    assertThat(
            Arms.compile(Imported.of("a.urdf", urdf, "").description())
                .reachability()
                .inWords()
                .toString())
        .contains("three parallel axes");
  }

  @Property(tries = 200, seed = "3")
  void randomChainsKeepTheirPoseTheirSizeAndOnRequestTheirFrames(@ForAll long seed) {
    Random random = new Random(seed);
    double tilt = new double[] {3, 1e-2, 1e-5, 1e-8, 0}[random.nextInt(5)];
    List<String> joints = new ArrayList<>();
    List<Double> q = new ArrayList<>();
    Pose expected = Pose.IDENTITY;
    List<Pose> links = new ArrayList<>();
    for (int i = 1; i <= 6; i++) {
      String type =
          List.of("revolute", "continuous", "prismatic", "fixed")
              .get(random.nextInt(i == 1 ? 3 : 4));
      double[] xyz = random.doubles(3, -0.3, 0.3).toArray();
      double[] rpy = random.doubles(3, -1, 1).map(angle -> angle * tilt).toArray();
      double[] axis = tilt > 1 ? random.doubles(3, -1, 1).toArray() : new double[3];
      axis[random.nextInt(2)] += random.nextBoolean() ? 2 : -2;
      joints.add(joint(i, type, words(xyz), words(rpy), words(axis)));
      double value = type.equals("fixed") ? 0 : random.nextDouble(-2, 2);
      q.addAll(type.equals("fixed") ? List.of() : List.of(value));
      double travel = value / Math.hypot(axis[0], Math.hypot(axis[1], axis[2]));
      expected =
          expected
              .times(Pose.fromRpy(rpy[0], rpy[1], rpy[2]).withTranslation(xyz[0], xyz[1], xyz[2]))
              .times(
                  type.equals("prismatic")
                      ? Pose.translation(axis[0] * travel, axis[1] * travel, axis[2] * travel)
                      : Pose.fromAxisAngle(axis[0], axis[1], axis[2], value));
      links.addAll(type.equals("fixed") ? List.of() : List.of(expected));
    }
    ReferenceArm arm =
        new ReferenceArm(
            Arms.read(
                Imported.of("a.urdf", robot(joints.toArray(String[]::new)), "").description()));
    assertThat(arm.pose(q.stream().mapToDouble(Double::doubleValue).toArray()).toArray())
        .containsExactly(expected.toArray(), within(2e-9));
    assertThat(arm.size()).isLessThan(40);

    String kept =
        Imported.of("a.urdf", robot(joints.toArray(String[]::new)), "keep-frames=true")
            .description();
    double[] posture = q.stream().mapToDouble(Double::doubleValue).toArray();
    double[] frames = new double[12 * links.size()];
    new ReferenceArm(Arms.read(kept)).frames(posture, frames);
    assertThat(frames)
        .containsExactly(
            links.stream().flatMapToDouble(link -> Arrays.stream(link.toArray())).toArray(),
            within(2e-9));
    assertThat(Arms.pose(kept, posture)).containsExactly(expected.toArray(), within(2e-9));
  }

  @Test
  void theBaseMayHangOffTheChainByAFixedJoint() {
    String urdf =
        ELBOW.replace(
            "</robot>",
            "<joint name='j' type='fixed'><parent link='base'/><child link='floor'/><origin xyz='0"
                + " 0 -1'/></joint></robot>");
    assertThat(Arms.pose(Imported.of("a.urdf", urdf, "base=floor tip=turret").description(), 0)[11])
        .isCloseTo(1.1, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                    | ''                                       | ''             | hand (3 joints), camera
          ''                    | ''                                       | tip=hnad       | one of: hand
          ''                    | ''                                       | base=camera tip=turret | not below
          ''                    | ''                                       | base=forearm tip=hand  | no joint moves
          continuous            | floating                                 | tip=hand       | 'floating'
          <origin xyz="0 0 0.1"/> | <mimic joint="elbwo"/>                 | tip=hand       | did you mean 'elbow'?
          0.4525                | ${length}                                | tip=hand       | xacro
          <origin xyz="0 0 0.1"/> | <origin quat_xyzw="0 0 0 0"/>          | tip=hand       | is no rotation
          <origin xyz="0 0 0.1"/> | <origin quat_xyzw="0 0 0 1" rpy="0 0 0"/> | tip=hand    | both rpy and quat_xyzw
          <link name="hand"/>   | <xacro:hand/>                            | tip=hand       | xacro
          0.4525                | 0,4525                                   | tip=hand       | decimal points
          "0 0 1"               | "0 0 0"                                  | tip=hand       | is zero
          </robot>              | ''                                       | tip=hand       | not valid XML
          <robot                | <!DOCTYPE r [<!ENTITY e "x">]><robot     | tip=hand       | DTD
          """)
  void refusesWhatItCannotExpress(String old, String replacement, String options, String cause) {
    assertThatThrownBy(() -> Imported.of("elbow.urdf", ELBOW.replace(old, replacement), options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "-1e+16, 1e+16, -Infinity, Infinity",
    "-999999, 999999, -Infinity, Infinity",
    "-1.8e308, 1.8e308, -Infinity, Infinity",
    "-inf, inf, -Infinity, Infinity",
    "0, -1, -Infinity, Infinity",
    "-0.5, 1e16, -0.5, Infinity",
    "-12, 12, -12, 12"
  })
  void knowsHowExportersSayThatThereIsNoLimit(
      String lower, String upper, double least, double most) {
    for (String type : List.of("revolute", "prismatic")) {
      String urdf =
          robot(joint(1, type, "0 0 0", "0 0 0", "0 0 1"))
              .replace("'-3'", "'" + lower + "'")
              .replace("'3'", "'" + upper + "'");
      Imported result = Imported.of("a.urdf", urdf, "");
      Joint joint = new ReferenceArm(Arms.read(result.description())).joints().get(0);
      assertThat(List.of(joint.lower(), joint.upper())).containsExactly(least, most);
      assertThat(result.remarks()).doesNotContain("warning");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <robot                  | <!-- no <!DOCTYPE -- here --><?xml version="1.0"?><robot
          <robot                  | <!DOCTYPE robot><robot
          <axis xyz               | <axis rpy="1 0 0" xyz
          upper="1.8"             | upper="1.8" drake:upper="9" a:xyz="$(find x)"
          <joint name="elbow"     | <joint x:type="fixed" x:name="other" name="elbow"
          <origin xyz="0 0 0.1"/> | <origin xyz="0 0 0.1" x:xyz="1 1 1" note="m"/><x:origin xyz="2 2 2"/>
          <axis xyz="0 0 1"/>     | <axis xyz="0 0 1"/><axis xyz="0 0 1"/>
          0.05 0.2 0              | off the chain
          """)
  void ignoresWhatRosIgnores(String old, String replacement) {
    assertThat(ELBOW).contains(old);
    Imported result = Imported.of("elbow.urdf", ELBOW.replace(old, replacement), "tip=hand");
    assertThat(result).isEqualTo(Imported.of("elbow.urdf", ELBOW, "tip=hand"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rpy="1.5708 0 0"        | ryp="1.5708 0 0"                            | unknown attribute 'ryp'
          <origin xyz="0 0 0.1"/> | <origin xyz="0 0 0.1"/><origin xyz="0 0 1"/> | second <origin>
          0.4525                  | 452.5                                       | divide every length
          upper="1.8"             | upper="120"                                 | look like degrees
          upper="1.8"             | upper="-2"                                  | swap them
          lower="-1.8" upper="1.8" | ''                                         | no range
          rpy="1.5708 0 0"        | rpy="1.57 0 0"                              | --snap to read 1.57 as pi/2
          """)
  void warnsOnceInAUrdfsOwnTerms(String old, String replacement, String warning) {
    Imported result = Imported.of("elbow.urdf", ELBOW.replace(old, replacement), "tip=hand");
    assertThat(result.remarks()).contains(warning).containsOnlyOnce("warning:");
    assertThat(Arms.load(result.description()).diagnostics().finish()).isEmpty();
  }

  @Test
  void jointsOnOneAxisAreNotTakenForTheOtherConvention() {
    String urdf =
        robot(
            joint(1, "revolute", "0 0 0", "0 0 0", "0 0 1"),
            joint(2, "revolute", "0 0 0.2", "0 0 0", "0 0 1"),
            joint(3, "fixed", "0.3 0 0", "0 0 0", "0 0 1"));
    assertThat(Imported.of("a.urdf", urdf, "").remarks()).doesNotContain("warning");
  }

  @Test
  void snappingRoughRightAnglesRestoresTheClosedFormAndSaysWhatMoved() {
    String urdf =
        robot(
            joint(1, "revolute", "0 0 0.15", "0 0 0", "0 0 1"),
            joint(2, "revolute", "0 0.03 0", "0 -1.571 -1.571", "0 0 1"),
            joint(3, "revolute", "0.6 0 0", "0 0 1.571", "0 0 1"),
            joint(4, "revolute", "0 -0.55 0", "1.571 0 0", "0 0 1"),
            joint(5, "revolute", "0 0 0", "-1.571 0 0", "0 0 1"),
            joint(6, "revolute", "0 -0.12 0", "1.571 0 0", "0 0 1"));
    assertThat(Imported.of("a.urdf", urdf, "").remarks())
        .contains("closed-form", "--snap")
        .containsOnlyOnce("warning:");
    Imported snapped = Imported.of("a.urdf", urdf, "snap=true");
    assertThat(snapped.remarks())
        .contains("--snap read -1.571 as -pi/2, 1.571 as pi/2 (6 angles)")
        .containsPattern("is 0\\.000\\d+ m and 0\\.00\\d+ rad")
        .doesNotContain("warning");
    assertThat(Arms.compile(snapped.description()).reachability().inWords().toString())
        .contains("spherical wrist");
  }

  @Test
  void offersTheLikelyTipsFirstAndFewOfThem() {
    String hung =
        "<joint name='%s_joint' type='%s'><parent link='l3'/><child link='%1$s'/></joint>";
    List<String> joints = new ArrayList<>();
    IntStream.range(0, 30).forEach(i -> joints.add(hung.formatted("finger" + i, "revolute")));
    IntStream.rangeClosed(1, 3)
        .forEach(i -> joints.add(joint(i, "revolute", "0 0 1", "0 0 0", "0 0 1")));
    Stream.of("camera", "flange", "tool0")
        .forEach(link -> joints.add(hung.formatted(link, "fixed")));
    assertThatThrownBy(() -> Imported.of("a.urdf", robot(joints.toArray(String[]::new)), ""))
        .hasMessageContaining("one of: tool0 (3 joints), flange (3 joints), l3 (3 joints), finger0")
        .hasMessageContaining("and 28 more");
  }

  @Test
  void refusesMoreElementsThanFitInMemory() {
    assertThatThrownBy(
            () -> Imported.of("a.urdf", "<robot>" + "<a/>".repeat(1_000_000) + "</robot>", ""))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("more than 1000000 elements and attributes");
  }

  @ParameterizedTest
  @CsvSource({"0, false", "-1, false", "inf, false", "1e16, false", "fast, true"})
  void aVelocityThatMeansNoneIsLeftOut(String velocity, boolean isWarnedOf) {
    Imported result =
        Imported.of(
            "elbow.urdf",
            ELBOW.replace("velocity=\"2\"", "velocity='" + velocity + "'"),
            "tip=hand");
    assertThat(result.description()).contains("max_effort: 30").doesNotContain("max_velocity");
    assertThat(result.remarks().contains("warning: the velocity is left out"))
        .isEqualTo(isWarnedOf);
  }

  @Test
  void notesSoftLimits() {
    String urdf = ELBOW.replace("<limit ", "<safety_controller soft_upper_limit='0.1'/><limit ");
    Imported result = Imported.of("elbow.urdf", urdf, "tip=hand");
    assertThat(result.remarks()).contains("note: soft limits are ignored");
    assertThat(result.description())
        .isEqualTo(Imported.of("elbow.urdf", ELBOW, "tip=hand").description());
  }

  @Test
  void aChainThatIsFarTooLongGetsOneError() {
    String urdf =
        robot(
            IntStream.rangeClosed(1, 40_000)
                .mapToObj(i -> joint(i, "revolute", "0 0 1", "0 0 0", "0 0 1"))
                .toArray(String[]::new));
    assertThatThrownBy(() -> Imported.of("a.urdf", urdf, ""))
        .isInstanceOfSatisfying(
            InvalidInputException.class, refusal -> assertThat(refusal.diagnostics()).hasSize(1))
        .hasMessageContaining("40000 joints");
  }

  private static String robot(String... joints) {
    return "<robot name='r'>" + String.join("\n", joints) + "</robot>";
  }

  private static String joint(int number, String type, String xyz, String rpy, String axis) {
    return "<joint name='j%s' type='%s'><parent link='l%s'/><child link='l%1$s'/><origin xyz='%4$s' rpy='%5$s'/><axis xyz='%6$s'/><limit lower='-3' upper='3'/></joint>"
        .formatted(number, type, number - 1, xyz, rpy, axis);
  }

  private static String words(double[] values) {
    return Arrays.toString(values).replaceAll("[\\[\\],]", "");
  }
}
