package dev.kinegen.internal.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Joint;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImportTest {
  private static final String ARM =
      Arms.DEGREES
          + "joints: [{a: 0.0125, alpha: 90, d: 0.3}, {a: 0.4, theta: -90}, {type: P, d: 0.05}]";
  private static final double[] Q = {0.5, -0.8, 0.2};

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                | a,alpha (rotations),d,theta in rotations | 0.25
          ''                                | a,alpha [rotations],d,theta (deg)        | 0.25
          angle=rotations                   | a,alpha,d,theta                          | 0.25
          columns=a,alpha,d,theta           | len,x (rotations),off,z (rotations)      | 0.25
          columns=a,alpha,d,theta angle=deg | len,X rotations,off,Z rotations          | 90
          """)
  void rotationsAreAUnitButNotAsANoun(String options, String headings, String twist) {
    Imported.of(
            "t.csv",
            headings + "\n0.1," + twist + ",0.3,0\n0.4,0,0,0\n",
            "convention=standard " + options)
        .isQuietly("[{a: 0.1, alpha: 90, d: 0.3}, {a: 0.4}]");
  }

  static Stream<Arguments> markedGrids() {
    return Stream.of(
        arguments(
            "t.csv",
            "",
            "```csv\nJoint,a,alpha,d,theta\n"
                + "Units,mm,deg,mm,deg\n"
                + "R,12.5,90,300,0\n"
                + "#R,1,0,0,0\n"
                + "R,400,0,0,45*-2\n"
                + "P,0,0,50,0\n```\n"),
        arguments(
            "t.csv",
            "angle=deg",
            "# a,alpha,d,θ_i*\n"
                + "0.0125,90,0.3,0 (variable)\n"
                + "0.4,&nbsp;,0,phi* &minus; 90\n"
                + "0,0,0.05 + L3*,0\n"),
        arguments(
            "t.csv",
            "columns=a,alpha,d,theta,type",
            "len (mm),tw (deg),off (cm),rot (deg),kind\n"
                + "12.5,90,30,0,R\n"
                + "400,0,0,-90,R\n"
                + "0,0,5,0,P\n"));
  }

  static Stream<Arguments> grids() {
    return Stream.of(
        arguments(
            "t.csv",
            "angle=deg",
            "d,Alpha,type,a,theta\n0.3,90,R,0.0125,0\n0,0,R,0.4,-90\n0.05,0,P,0,0\n"),
        arguments(
            "t.csv",
            "",
            "sep=;\n"
                + "\"My arm; v2\";;;\n"
                + ";;;\n"
                + "θ (deg);d [mm];a [mm];α (deg)\n"
                + "q1;300;12,5;90\n"
                + "q2-90;0;400;0\n"
                + "0;q3+50;0;0\n"
                + ";;;\n"
                + "Measured by tape;;;\n"),
        arguments(
            "t.csv",
            "",
            "dh_a (cm),dh_d (mm),dh_alpha (deg),dh_theta (rad),sigma\n"
                + "\"1,25\",300,90,0,0\n"
                + "40,,,-1.5708,0\n"
                + "-,50,0,0,1\n"),
        arguments(
            "t.tsv",
            "",
            "Joint\ta_i\talpha_i\td_i\ttheta_i\n"
                + "\tmm\tdeg\tmm\tdeg\n"
                + "waist\t12.5\t90\t300\tθ1\n"
                + "arm\t400\t0\t0\tθ2 − 90°\n"
                + "boom\t0\t0\td3 + 50\t0\n"),
        arguments(
            "t.txt",
            "angle=deg",
            "i  a (m)  alpha  d  theta\n"
                + "1 0.0125 90 0.3 q1\n"
                + "2 0.4 0 0 q2 - 90\n"
                + "3 0 0 d3* + 0.05 0\n"),
        arguments(
            "t.csv",
            "angle=deg",
            "joint,1,2,3\na,0.0125,0.4,0\nalpha,90,0,0\nd,0.3,0,q3+0.05\ntheta,0,-90,0\n"),
        arguments(
            "t.csv",
            "angle=deg columns=_,theta,d,a,alpha",
            "x,0,0.3,0.0125,90\ny,-90,0,0.4,0\nz,0,q+0.05,0,0\n"),
        arguments(
            "t.md",
            "",
            """
            Table 2: the arm.

            | $i$ | $\\alpha_{i-1}$ | $a_{i-1}$ | **d<sub>i</sub>** | $\\theta_i$ |
            |:-:|---|--:|-|-|
            | 1 | 0 | 0 | 0.3 | $\\theta_1^*$ |
            | 2 | $\\frac{\\pi}{2}$ | 0.0125 | 0 | $\\theta_{2} - 90^\\circ$ |
            | 3 | 0 | 0.4 | $d_3 + 0.05$ | 0 |
            """));
  }

  static Stream<Arguments> trees() {
    return Stream.of(
        arguments(
            "t.yaml",
            "",
            "rate: 5\n"
                + "arm:\n"
                + "  units: mm\n"
                + "  gains: [[1, 2, 3, 4]]\n"
                + "  dh: {a: [12.5, 400, 0], alpha: [pi/2, 0, 0], d: [300, 0, 0], offsets: [0,"
                + " -pi/2, 50], types: [R, R, P]}\n"),
        arguments(
            "t.yaml",
            "angle=deg",
            "links:\n"
                + "  j1: {mass: 2, dh: {a: 0.0125, alpha: 90, d: 0.3}}\n"
                + "  j2: {dh: {a: 0.4, theta: -90}}\n"
                + "  j3: {type: prismatic, dh: {d: 0.05}}\n"
                + "  count: 3\n"),
        arguments(
            "t.yaml",
            "angle=deg",
            "parameters: {d3: 0.05}\n"
                + "joints: [{a: 0.0125, alpha: 90, d: 0.3}, {a: 0.4, theta: -90}, {type: P, d:"
                + " d3}]"),
        arguments(
            "t.json",
            "table=b",
            "{\"a\": [{\"a\": 1, \"d\": 2}], \"b\": {\"angleUnit\": \"deg\", \"rows\": [{\"a\":"
                + " 0.0125, \"alpha\": 90, \"d\": 0.3}, {\"a\": 0.4, \"thetaOffset\": -90},"
                + " {\"jointType\": 1, \"d\": 0.05}]}}"),
        arguments(
            "t.yaml",
            "columns=a,alpha,d,theta",
            "parameters: {h: 0.3, unused: 1}\n"
                + "dh: [[0.0125, '${pi/2}', h, 0], [0.4, 0, 0, -1.570796], [0, 0, q3 + .05, 0]]"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource({"grids", "markedGrids", "trees"})
  void everyFormIsTheSameArm(String file, String options, String text) {
    String description =
        Imported.of(file, text, options + (file.endsWith("md") ? "" : " convention=standard"))
            .description();
    assertThat(Arms.load(description).diagnostics().finish()).as(description).isEmpty();
    assertThat(Arms.pose(description, Q)).containsExactly(Arms.pose(ARM, Q), within(1e-15));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("t.csv", "", "0,1,2,3\n", "--columns"),
        arguments("t.yaml", "", "dh: [[0, 1, 2, 3]]", "--columns"),
        arguments("t.csv", "columns=a,alpha,d", "0,1,2,3\n", "as many cells"),
        arguments("t.yaml", "", "left: [{a: 1, d: 1}]\nright: [{a: 2, d: 1}]", "left, right"),
        arguments("t.yaml", "", "rate: 5", "no DH table"),
        arguments("t.yaml", "", "a: [1, 2]\nd: [1]", "one value for every row"),
        arguments("t.csv", "", "a,alpha,d\n0,425,0,1\n", "t.csv:2:1: error: this row has 4 cells"),
        arguments("t.csv", "", "a,alpha,d\n1,90,0\n", "--angle"),
        arguments("t.csv", "", "a,alpha,d\n1,0,5 deg\n", "t.csv:2:5: error"),
        arguments("t.tsv", "", "a\td\n1,250\t0\n", "decimal or thousands"),
        arguments("t.csv", "", "a;d\n1.250;0,5\n", "decimal or thousands"),
        arguments("t.csv", "", "a (ft),d\n1,0\n", "no unit for this column"),
        arguments("t.csv", "", "a,d,a_i\n1,0,2\n", "second column"),
        arguments("t.csv", "", "i,a,d\n2,1,0\n1,1,0\n", "out of order"),
        arguments("t.csv", "", "joint,a,d\nJ2,1,0\nJ1,1,0\n", "out of order"),
        arguments("t.csv", "", "a (mm),alpha (deg),offset (mm)\n0,90,330\n", "this joint turns"),
        arguments("t.csv", "columns=d,a", "a,d\n1,2\n", "contradicts the heading"),
        arguments("t.md", "", "|a|d|\n|-|-|\n|425<sup>1</sup>|0|\n", "no power operator"),
        arguments("t.md", "", "|a|d|\n|-|-|\n|1\\frac{1}{2}|0|\n", "unexpected"),
        arguments("t.md", "", "|a|d|\n|-|-|\n|1|0|\n2 0\n", "t.md:4:1: error"),
        arguments("t.csv", "", "a,d\n1,0\na,d\n2,0\n", "second table"),
        arguments("t.csv", "length=m", "a (mm),d (mm)\n1,0\n", "contradicts"),
        arguments("t.csv", "convention=standard", "a(i-1),d\n1,0\n", "disagree"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("faults")
  void neverGuesses(String file, String options, String text, String cause) {
    assertThatThrownBy(() -> Imported.of(file, text, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments("t.csv", "", "a,alpha,d,x\n1,0,0,q1 - 1\n", "'x' is ignored"),
        arguments("t.csv", "", "a,alpha,d,start (deg)\n1,0,0,90\n", "'start (deg)' is ignored"),
        arguments("t.yaml", "", "dh: [{a: 1, d: 0, axis: -z}]", "'axis' is ignored"),
        arguments("t.yaml", "", "dh: [{a: 1, d: 0, limits: {least: 0}}]", "'least' is ignored"),
        arguments("t.csv", "", "a,d\n1,0.1 (variable)\n", "'0.1' is marked as variable"),
        arguments("t.csv", "", "i,a,d\n1,1,0\n2,,\n", "this row is read as a revolute"),
        arguments(
            "t.yaml",
            "columns=a,alpha,d,theta",
            "dh: {arm: [1, 0, 0, 0], tool0: [0, 0, 1, 0]}",
            "the row 'tool0' is read as a revolute"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("doubts")
  void warnsOfWhatMayChangeThePose(String file, String options, String text, String warning) {
    assertThat(Imported.of(file, text, options).remarks()).contains("warning: " + warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-10 to 15 mm", "(-0.01; 0.015)", "+15/-10 mm", "-10 mm – 15 mm"})
  void readsBothLimitsFromOneCell(String range) {
    String description = Imported.of("t.csv", "a,d,limits\n1,q1," + range, "").description();
    assertThat(new ReferenceArm(Arms.read(description)).joints())
        .containsExactly(new Joint("q1", Joint.Type.PRISMATIC, -0.01, 0.015));
  }

  @Test
  void aSymbolInBracketsMayHaveTheIndexOfTheLinkBefore() {
    String text = "Link Length (a<sub>i-1</sub>),Link Twist (α<sub>i-1</sub>),d\n0.5,pi,0\n";
    assertThat(Imported.of("t.csv", text, "").description())
        .contains("convention: modified", "{a: 0.5, alpha: pi, d: 0}");
  }

  @Test
  void aSparseFirstRowIsARow() {
    Imported result = Imported.of("t.csv", ",0.3,\n1,0,0\n", "columns=a,d,alpha");
    assertThat(Arms.read(result.description()).dof()).isEqualTo(2);
  }

  @Test
  void saysWhatItIgnoredAndDeclaresUnknownNames() {
    Imported result =
        Imported.of(
            "t.csv",
            "name,a,alpha,d,mass,gearing,limits\n"
                + "\"x: #y\",L1,0,0,3,-1,±2\n"
                + "null,L2,0,h,2,1,-1 to 1\n",
            "");
    assertThat(result.remarks())
        .contains(
            "ignored columns: 'mass'",
            "ignored columns: 'gearing'",
            "warning: 'gearing' is ignored",
            "no convention");
    Description arm = Arms.read(result.description());
    assertThat(arm.free()).extracting(Atom.Free::name).containsExactly("L1", "L2", "h");
    assertThat(new ReferenceArm(arm, 1, 1, 1).joints().get(0))
        .isEqualTo(new Joint("x: #y", Joint.Type.REVOLUTE, -2, 2));
  }

  @Test
  void aRowWithoutAVariableAmongRowsWithThemIsFixed() {
    Imported result = Imported.of("t.csv", "joint,a,d,theta\n1,0.5,0,q1\nFlange,0,0.1,0\n", "");
    assertThat(Arms.read(result.description()).dof()).isEqualTo(1);
    assertThat(result.remarks()).contains("read as fixed", "every twist is read as 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"q_i", "$\\phi_i$", "φ"})
  void anotherLetterOverTheJointsAnglesIsTheta(String heading) {
    Imported.of(
            "t.csv",
            "a,alpha,d," + heading + "\n0.1,90,0,θ1\n0.4,0,0,θ2 - 90\n",
            "convention=standard angle=deg")
        .isQuietly("[{a: 0.1, alpha: 90}, {a: 0.4, theta: -90}]");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x7f, 0x9b, 0xfffe})
  void aNameWithAnUnprintableCharacterGivesAFileThatCanBeRead(int character) {
    String sheet =
        "name,a,alpha,d\nwaist,0.1,90,0\nup" + Character.toString(character) + "per,0.4,0,0\n";
    Imported.of("t.csv", sheet, "convention=standard angle=deg")
        .is("[{a: 0.1, alpha: 90}, {a: 0.4}]");
  }
}
