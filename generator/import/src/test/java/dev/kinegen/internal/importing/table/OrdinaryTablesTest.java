package dev.kinegen.internal.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import dev.kinegen.testing.Torques;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinaryTablesTest {
  private static final String OPTIONS = "convention=standard length=m angle=deg";
  private static final String ARM = "[{a: 0.1, alpha: 90, d: 0.35}, {a: 0.6}]";
  private static final String ROWS = "0.1,90,0.35\n0.6,0,0\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a (link length),alpha (twist about x),d (along z_{i-1})",
        "\"a (from z_{i-1} to z_i, m)\",alpha (twist in degrees),d [height]",
        "Length (m),Twist (deg),Offset (m)",
        "a,alpha,r",
        "a (m),alpha [deg],d_m\nmetres,°,m"
      })
  void readsHeadingsInWords(String headings) {
    Imported.of("t.csv", headings + "\n" + ROWS, OPTIONS).isQuietly(ARM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a (length in feet),alpha,d",
        "a (length times 10 mm),alpha,d",
        "a (mm),alpha,d\nm,deg,m"
      })
  void aGlossOrASecondUnitHidesNoUnit(String headings) {
    assertThatThrownBy(
            () -> Imported.of("t.csv", headings + "\n" + ROWS, "convention=standard angle=deg"))
        .hasMessageContaining("is no unit for this column");
  }

  @Test
  void readsListsInWords() {
    Imported.of("t.yaml", "lengths: [0.1, 0.6]\ntwists: [90, 0]\noffsets: [0.35, 0]", OPTIONS)
        .isQuietly(ARM);
  }

  @Test
  void readsNumbersWithOnlySpacesBetweenThem() {
    Imported.of("t.txt", ROWS.replace(',', ' '), OPTIONS + " columns=a,alpha,d").isQuietly(ARM);
  }

  @Test
  void passesOverEmptyRowsAndStillSeesWhatFollows() {
    String sheet = "a,alpha,d\n" + ROWS + ",,\n".repeat(30_000);
    Imported.of("t.csv", sheet, OPTIONS).isQuietly(ARM);
    assertThat(Imported.of("t.csv", sheet + "pedestal,2,\n", OPTIONS).remarks())
        .contains(":30004:1: warning: 'pedestal'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "m;deg;m;kg;m;m;m\n"})
  void massesMayHaveDecimalCommasAndTheirUnitsTwice(String units) {
    String sheet =
        "a;alpha;d;mass (kg);com x (m);com y (m);com z (m)\n" + units + "1;90;0;2,5;-0,25;0;0\n";
    Torques.assertSame(
        Imported.of("t.csv", sheet, OPTIONS + " masses=link").description(),
        Arms.DEGREES + "joints: [{a: 1, alpha: 90, mass: 2.5, com: [-0.25, 0, 0]}]");
  }

  @ParameterizedTest
  @CsvSource({"'angles[0]', 'self.joint_pos[1]'", "θ₁, θ₂"})
  void readsVariablesAsWritten(String first, String second) {
    Imported result =
        Imported.of(
            "t.csv",
            "a,alpha,d,theta\n0.1,90,0.35,%s\n0.6,0,0,%s\n".formatted(first, second),
            OPTIONS);
    result.isQuietly(ARM);
    assertThat(result.description()).doesNotContain("\\");
  }

  @ParameterizedTest
  @CsvSource({
    "lower_joint_limit, upper_joint_limit",
    "Minimum angle, Maximum angle",
    "q_lb, q_ub",
    "jointLimitLo, jointLimitHi",
    "Negative limit, Positive limit"
  })
  void readsLimitsUnderAnyCommonName(String lower, String upper) {
    Imported.of("t.csv", "a,alpha,%s,%s\n1,90,-20,30\n".formatted(lower, upper), OPTIONS)
        .isQuietly("[{a: 1, alpha: 90, limits: [-20, 30]}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Range of motion", "Working range", "min/max", "joint_lims"})
  void readsARangeUnderAnyCommonName(String heading) {
    Imported.of("t.csv", "a,alpha,%s\n1,90,-20 to 30\n".formatted(heading), OPTIONS)
        .isQuietly("[{a: 1, alpha: 90, limits: [-20, 30]}]");
  }

  @Test
  void aRowOfUnitsMayHaveThoseOfInertias() {
    String sheet =
        "a,alpha,mass,cx,cy,cz,Ixx (kg m²),Iyy,Izz\n"
            + "m,deg,kg,m,m,m,kg·m^2,kg m2,kg m2\n"
            + "1,90,2,0,0,0,3,4,5\n";
    assertThat(Imported.of("t.csv", sheet, OPTIONS + " masses=link").description())
        .contains("mass: 2, inertia: [3, 4, 5]");
  }

  @Test
  void takesRatingsWhoseUnitsAreStated() {
    String sheet =
        "a,alpha,Max speed (rad/s),accel_limit [°/s²],max_torque_Nm,vmax\n1,90,2.5,600,40,7\n";
    Imported result = Imported.of("t.csv", sheet, OPTIONS);
    result.isQuietly("[{a: 1, alpha: 90}]");
    assertThat(result.description())
        .contains("max_velocity: 2.5 rad, max_acceleration: 600 deg, max_effort: 40}");
    assertThat(Imported.of("t.csv", sheet.replace("rad/s", "mm/s"), OPTIONS).remarks())
        .contains("warning: this is not taken as the joint's max_velocity");
  }

  @Test
  void aSecondLabelMayGiveTheType() {
    String sheet = "Link,Joint,a,alpha,d\n1,R,0.1,90,0.35\n2,P,0.6,0,0\n";
    Imported.of("t.csv", sheet, OPTIONS).isQuietly(ARM.replace("a: 0.6", "a: 0.6, type: P"));
    assertThat(Imported.of("t.csv", sheet.replace(",P,", ",mast (sliding),"), OPTIONS).remarks())
        .containsPattern("3:1: warning: .* prismatic");
    assertThat(Imported.of("t.csv", sheet.replace(",P,", ",camera (fixed),"), OPTIONS).remarks())
        .containsPattern("3:1: warning: .* fixed");
  }

  @Test
  void theOnlyRowWithAThetaMayBeFixed() {
    assertThat(
            Imported.of("t.csv", "a,alpha,d,theta\n0.1,90,0.35,0\n0.6,0,0,\n", OPTIONS).remarks())
        .containsPattern("2:1: warning: .* a fixed one");
    Imported.of("t.yaml", "dh: [{a: 0.1, alpha: 90, theta: 30}, {a: 0.6}]", OPTIONS)
        .isQuietly("[{a: 0.1, alpha: 90, theta: 30}, {a: 0.6}]");
  }

  @ParameterizedTest
  @CsvSource({"checked, 2021-11-30", "stamp, 30/11/2021 10:15", "firmware, 3.15.7"})
  void aDateOrAVersionIsHarmless(String key, String value) {
    Imported.of(
            "t.yaml",
            "a: [0.1, 0.6]\nalpha: [90, 0]\nd: [0.35, 0]\n%s: '%s'".formatted(key, value),
            OPTIONS)
        .isQuietly(ARM);
  }
}
