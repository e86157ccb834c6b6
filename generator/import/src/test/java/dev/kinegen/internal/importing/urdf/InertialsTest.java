package dev.kinegen.internal.importing.urdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import dev.kinegen.testing.Torques;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InertialsTest {
  private static final String PENDULUM =
      """
      <robot name='p'>
      <joint name='mount' type='fixed'><parent link='world'/><child link='base'/><origin rpy='1.5708 0 0'/></joint>
      <joint name='swing' type='continuous'><parent link='base'/><child link='rod'/><axis xyz='0 0 1'/></joint>
      <joint name='grip' type='prismatic'><parent link='rod'/><child link='finger'/><origin xyz='1 0 0'/></joint>
      <link name='rod'><inertial><origin xyz='0.5 0 0'/><mass value='3'/>
        <inertia ixx='0.01' iyy='0.25' izz='0.25' ixy='0' ixz='0' iyz='0'/></inertial></link>
      <link name='finger'><inertial><mass value='1'/>
        <inertia ixx='0' iyy='0' izz='0' ixy='0.0' ixz='0' iyz='0'/></inertial></link>
      </robot>
      """;

  /**
   * The expected arm has the URDF's numbers untouched: it steps out to each inertial by fixed rows,
   * and back again.
   */
  @Property(tries = 60, seed = "11")
  void randomTreesKeepTheirTorques(@ForAll long seed, @ForAll boolean keepsFrames) {
    Random random = new Random(seed);
    StringBuilder urdf = new StringBuilder("<robot name='r'>");
    StringBuilder rows =
        new StringBuilder("units: {length: m, angle: rad}\nsnap: false\njoints:\n");
    double tilt = random.nextBoolean() ? 3 : 0.02;
    for (int i = 1; i <= 4; i++) {
      String type =
          i < 3 ? "continuous" : List.of("continuous", "prismatic", "fixed").get(random.nextInt(3));
      Origin origin = Origin.of(random, tilt);
      boolean mimics = i == 2 && random.nextBoolean();
      urdf.append(
          joint(
              "l" + i,
              "l" + (i - 1),
              type,
              origin,
              mimics ? "<mimic joint='l1' multiplier='-0.7' offset='0.3'/>" : ""));
      rows.append(
          "  - {name: l%s, type: %s, %s%s%s}\n"
              .formatted(
                  i,
                  type,
                  origin.keys(),
                  type.equals("fixed") ? "" : ", axis: y",
                  mimics ? ", coupling: {l1: -0.7}, offset: 0.3" : ""));
      urdf.append(link("l" + i, random, rows));

      Origin branch = Origin.of(random, 3);
      urdf.append(
          joint("side" + i, "l" + i, random.nextBoolean() ? "fixed" : "revolute", branch, ""));
      rows.append("  - {type: fixed, " + branch.keys() + "}\n");
      urdf.append(link("side" + i, random, rows));
      rows.append(branch.back());
    }
    Imported result =
        Imported.of(
            "r.urdf", urdf + "</robot>", "tip=l4" + (keepsFrames ? " keep-frames=true" : ""));
    Torques.assertSame(result.description(), rows.toString());
    assertThat(result.remarks()).contains("added to the links that carry them");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tip=rod", "base=base tip=rod"})
  void gravityIsTheRootsWhicheverLinkIsTheBase(String options) {
    Imported result = Imported.of("p.urdf", PENDULUM, options);
    Torques.assertSame(
        result.description(),
        "joints: [{axis: -y, mass: 3, com: [0.5, 0, 0], inertia: [0.01, 0.25, 0.25]}]\n"
            + "tool: {xyz: [1, 0, 0], mass: 1}");
    assertThat(result.remarks()).contains("with those joints at zero: finger");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          value='3'         | value='-3'    | is negative
          value='3'         | value='3,5'   | decimal points
          value='3'         | value='1e400' | out of range
          <mass value='3'/> | ""            | no <mass>
          ixy='0'           | ixy='2'       | about some axis
          xyz='1 0 0'       | xyz='1 0'     | 3 numbers
          """)
  void oneBadMassLeavesThemAllOutAndKeepsTheGeometry(String old, String replacement, String cause) {
    Imported result = Imported.of("p.urdf", PENDULUM.replace(old, replacement), "tip=rod");
    assertThat(result.remarks())
        .contains("the masses are ignored", cause)
        .doesNotContain("warning");
    assertThat(result.description())
        .isEqualTo(Imported.of("p.urdf", PENDULUM, "tip=rod masses=none").description());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          izz='0.25'                 | Izz='0.25'                | has no izz, so 0 is taken
          ixy='0'                    | ""                        | has no ixy, so 0 is taken
          <origin xyz='0.5 0 0'/>    | <orgin xyz='0.5 0 0'/>    | did you mean 'origin'?
          <origin xyz='0.5 0 0'/>    | <origin pos='0.5 0 0'/>   | 'pos' of <origin> is ignored
          <origin xyz='1 0 0'/>      | <origin xzy='1 0 0'/>     | 'xzy' of <origin> is ignored
          inertial>                  | intertial>                | did you mean 'inertial'?
          xyz='0.5 0 0'              | quat_xyzw='0 0 0 1'       | belongs to URDF 1.1
          """)
  void warnsOfWhatMayChangeATorque(String old, String replacement, String warning) {
    assertThat(Imported.of("p.urdf", PENDULUM.replace(old, replacement), "tip=rod").remarks())
        .containsPattern("warning: .*" + Pattern.quote(warning));
  }

  @Property(tries = 20, seed = "3")
  void aQuaternionPlacesAsItsAnglesDo(@ForAll long seed) {
    Random random = new Random(seed);
    String byAngles = PENDULUM.replace("<robot", "<robot version='1.1'");
    String byQuaternions = byAngles;
    for (String old : List.of("rpy='1.5708 0 0'", "xyz='0.5 0 0'", "xyz='1 0 0'")) {
      double[] rpy = random.doubles(3, -3, 3).toArray();
      rpy[1] = random.nextBoolean() ? Math.PI / 2 : rpy[1];
      double[] q = Pose.fromRpy(rpy[0], rpy[1], rpy[2]).toQuaternion();
      byAngles =
          byAngles.replace(old, "xyz='1 2 0' rpy='%s %s %s'".formatted(rpy[0], rpy[1], rpy[2]));
      byQuaternions =
          byQuaternions.replace(
              old, "xyz='1 2 0' quat_xyzw='%s %s %s %s'".formatted(q[1], q[2], q[3], q[0]));
    }
    Imported result = Imported.of("p.urdf", byQuaternions, "tip=rod");
    assertThat(result.remarks()).doesNotContain("warning");
    Torques.assertSame(
        result.description(), Imported.of("p.urdf", byAngles, "tip=rod").description());
  }

  @ParameterizedTest
  @CsvSource({"rod, prismatic", "rod, continuous", "base, continuous"})
  void aMassThatFollowsTheArmOffTheChainLeavesThemAllOut(String parent, String type) {
    String urdf =
        PENDULUM.replace(
            "type='prismatic'><parent link='rod'/>",
            "type='%s'><mimic joint='swing' multiplier='-2'/><parent link='%s'/>"
                .formatted(type, parent));
    Imported result = Imported.of("p.urdf", urdf, "tip=rod");
    assertThat(result.remarks()).containsPattern("warning: .*link 'finger'.*joint 'grip'");
    assertThat(Arms.read(result.description()).hasMasses()).isFalse();
    assertThat(Imported.of("p.urdf", urdf, "tip=rod masses=none").remarks())
        .doesNotContain("warning");
  }

  @Test
  void aLeaderOffTheChainMovesWhatHangsOnIt() {
    String urdf =
        PENDULUM
            .replace("<child link='rod'/>", "<child link='rod'/><mimic joint='crank'/>")
            .replace("<parent link='rod'/>", "<parent link='lever'/>")
            .replace(
                "</robot>",
                joint("crank", "base", "continuous", Origin.of(new Random(1), 3), "") + "</robot>")
            .replace("'lever'", "'crank'");
    assertThat(Imported.of("p.urdf", urdf, "tip=rod").remarks())
        .containsPattern("warning: .*link 'finger'.*joint 'crank'");
  }

  @Test
  void aFollowerThatStandsStillIsHeldAtItsOffset() {
    String urdf =
        PENDULUM.replace(
            "<child link='finger'/>",
            "<child link='finger'/><mimic joint='swing' multiplier='0' offset='0.2'/>");
    Torques.assertSame(
        Imported.of("p.urdf", urdf, "tip=rod").description(),
        Imported.of("p.urdf", PENDULUM.replace("'1 0 0'", "'1.2 0 0'"), "tip=rod").description());
  }

  @Test
  void impossibleMomentsAreNamedOnceAndKept() {
    Imported result = Imported.of("p.urdf", PENDULUM.replace("izz='0.25'", "izz='4'"), "tip=rod");
    assertThat(result.remarks()).containsOnlyOnce("no real body");
    Torques.assertSame(
        result.description(),
        "joints: [{axis: -y, mass: 3, com: [0.5, 0, 0], inertia: [4, 4, 4]}]\n"
            + "tool: {xyz: [1, 0, 0], mass: 1}");
  }

  @ParameterizedTest
  @CsvSource({"16, true", "17, false"})
  void aLongChainLosesItsMasses(int length, boolean hasMasses) {
    Random random = new Random(1);
    String urdf =
        IntStream.rangeClosed(1, length)
            .mapToObj(
                i ->
                    joint("l" + i, "l" + (i - 1), "continuous", Origin.of(random, 3), "")
                        + link("l" + i, random, new StringBuilder()))
            .collect(Collectors.joining("", "<robot>", "</robot>"));
    Imported result = Imported.of("r.urdf", urdf, "");
    assertThat(Arms.read(result.description()).hasMasses()).isEqualTo(hasMasses);
    assertThat(result.remarks().contains("dynamics are for up to 16")).isEqualTo(!hasMasses);
  }

  @ParameterizedTest
  @CsvSource({"0.05, false", "1.3, true"})
  void aCentreThatLooksLikeTheBaseFramesGetsAWarning(double height, boolean isDoubted) {
    Origin step = new Origin(List.of(0.0, 0.0, 0.25), List.of(0.0, 0.0, 0.0));
    String urdf =
        IntStream.rangeClosed(1, 6)
                .mapToObj(i -> joint("l" + i, "l" + (i - 1), "continuous", step, ""))
                .collect(Collectors.joining("", "<robot>", ""))
            + "<link name='l5'><inertial><origin xyz='0 0 %s'/><mass value='2'/></inertial></link></robot>"
                .formatted(height);
    assertThat(
            Imported.of("r.urdf", urdf, "")
                .remarks()
                .contains("warning: the centre of mass of 'l5'"))
        .isEqualTo(isDoubted);
  }

  private record Origin(List<Double> xyz, List<Double> rpy) {
    static Origin of(Random random, double tilt) {
      return new Origin(
          random.doubles(3, -0.3, 0.3).boxed().toList(),
          random.doubles(3, -tilt, tilt).boxed().toList());
    }

    String element() {
      return "<origin xyz='%s' rpy='%s'/>".formatted(xyz, rpy).replaceAll("[\\[\\],]", "");
    }

    String keys() {
      return "xyz: %s, rpy: %s".formatted(xyz, rpy);
    }

    String back() {
      Pose back =
          Pose.fromRpy(rpy.get(0), rpy.get(1), rpy.get(2))
              .withTranslation(xyz.get(0), xyz.get(1), xyz.get(2))
              .inverse();
      return "  - {type: fixed, xyz: %s, rpy: %s}\n"
          .formatted(List.of(back.x(), back.y(), back.z()), Arrays.toString(back.toRpy()));
    }
  }

  private static String joint(
      String child, String parent, String type, Origin origin, String more) {
    return "<joint name='%1$s' type='%3$s'><parent link='%2$s'/><child link='%1$s'/>%4$s<axis xyz='0 1 0'/><limit lower='-3' upper='3'/>%5$s</joint>\n"
        .formatted(child, parent, type, origin.element(), more);
  }

  /** Returns a link with a random inertial, and adds the rows that say the same. */
  private static String link(String name, Random random, StringBuilder rows) {
    Origin origin = Origin.of(random, 3);
    double mass = random.nextDouble(0.5, 5);
    Object[] tensor =
        DoubleStream.concat(random.doubles(3, 0.05, 0.07), random.doubles(3, -0.004, 0.004))
            .boxed()
            .toArray();
    rows.append(
            "  - {type: fixed, %s, mass: %s, inertia: %s}\n"
                .formatted(
                    origin.keys(),
                    mass,
                    "{xx: %s, yy: %s, zz: %s, xy: %s, xz: %s, yz: %s}".formatted(tensor)))
        .append(origin.back());
    return "<link name='%s'><inertial>%s<mass value='%s'/>%s</inertial></link>\n"
        .formatted(
            name,
            origin.element(),
            mass,
            "<inertia ixx='%s' iyy='%s' izz='%s' ixy='%s' ixz='%s' iyz='%s'/>".formatted(tensor));
  }
}
