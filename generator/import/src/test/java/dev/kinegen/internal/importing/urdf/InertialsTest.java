package dev.kinegen.internal.importing.urdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import dev.kinegen.testing.Torques;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
      <link name='finger'><inertial><mass value='1'/></inertial></link>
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
