package dev.kinegen.internal.importing.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import dev.kinegen.testing.Torques;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MassColumnsTest {
  private static final String EXPECTED =
      Arms.DEGREES
          + """
          joints:
            - {a: 0.3, alpha: 90, mass: 2, com: [-0.1, 0.02, 0.03], inertia: [0.02, 0.03, 0.04]}
            - {a: 0.5, alpha: 30, mass: 1.5, com: [-0.25, 0, 0], inertia: [0.01, 0.05, 0.05]}
          """;

  private static final String SHEET =
      """
      a (m),alpha (deg),d (m),mass (g),CoM x (mm),CoM y (mm),CoM z (mm),Ixx (kg mm²),Iyy (kg mm²),Izz (kg mm²)
      0.3,90,0,2000,-100,20,30,20000,30000,40000
      0.5,30,0,1500,-250,0,0,10000,50000,50000
      """;

  private static final String TREE =
      """
      convention: standard
      units: {length: m, angle: deg, mass: kg, inertia: kg m2}
      com_frame: link
      inertia_about: com
      dh: [{a: 0.3, alpha: 90, d: 0, m: 2}, {a: 0.5, alpha: 30, d: 0, m: 1.5}]
      com: [[-0.1, 0.02, 0.03], [-0.25, 0, 0]]
      inertia: [[0.02, 0.03, 0.04], [0.01, 0.05, 0.05]]
      """;

  @Test
  void theUserMayStateTheFrame() {
    Torques.assertSame(
        Imported.of("a.csv", SHEET, "convention=standard masses=link").description(), EXPECTED);
  }

  @Test
  void headingsMayStateTheFrame() {
    String sheet =
        SHEET.replace("(mm)", "in link frame (mm)").replace("(kg mm²)", "about CoM [kg*mm^2]");
    Torques.assertSame(Imported.of("a.csv", sheet, "convention=standard").description(), EXPECTED);
  }

  @Test
  void keysBesideTheTableMayStateTheFrameAndTheUnits() {
    Imported result = Imported.of("a.yaml", TREE, "");
    Torques.assertSame(result.description(), EXPECTED);
    assertThat(result.remarks()).doesNotContain("warning", "ignored");
  }

  @Test
  void aGravityThatIsNotTakenGetsAWarning() {
    assertThat(Imported.of("a.yaml", TREE + "gravity: [0, -9.81, 0]", "").remarks())
        .contains("warning: 'gravity' is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''           | ''         | ''          | give --masses link
          mass (g)     | mass       | masses=link | need one unit
          Iyy (kg mm²) | Iyy        | masses=link | need one unit
          CoM z (mm)   | colour     | masses=link | one centre of mass
          Izz (kg mm²) | colour     | masses=link | needs Ixx
          (kg mm²)     | (oz in2)   | masses=link | is not understood
          1500         | about 1500 | masses=link | not a plain number
          1500         | -1500      | masses=link | negative
          """)
  void whatIsNotStatedIsNotGuessed(String old, String replacement, String options, String cause) {
    Imported result =
        Imported.of("a.csv", SHEET.replace(old, replacement), "convention=standard " + options);
    assertThat(result.remarks()).contains("the masses are ignored", cause, "'CoM x (mm)'");
    assertThat(Arms.read(result.description()).hasMasses()).isFalse();
    result.is("[{a: 0.3, alpha: 90}, {a: 0.5, alpha: 30}]");
  }

  @Test
  void anotherFrameIsNotTakenForOurs() {
    Imported result =
        Imported.of("a.yaml", TREE.replace("frame: link", "frame: base"), "masses=link");
    assertThat(Arms.read(result.description()).hasMasses()).isFalse();
  }

  @Test
  void aColumnThatMayBeGeometryKeepsItsWarning() {
    String sheet = "a,alpha,d,mass,rx\n0.3,0,0,2,0.5\n0.2,0,0,1,0\n";
    assertThat(Imported.of("a.csv", sheet, "").remarks()).contains("warning: 'rx' is ignored");
  }
}
