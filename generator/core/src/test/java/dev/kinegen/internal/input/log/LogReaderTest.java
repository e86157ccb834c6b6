package dev.kinegen.internal.input.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Pose;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogReaderTest {
  private static final List<Joint> JOINTS = joints("left_arm", "lift");
  private static final Wanted POSTURES = Wanted.postures(JOINTS, Unit.RAD);

  private final List<Diagnostic> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q1,q2\n-1.5707963267949,1.2345",
        "# q1, q2\n-1.5707963267949e+00, +1.2345E0\n",
        "t,Lift (mm),Left Arm [°]\r\n0,1234.5,-90\r\n",
        "q1_deg,lift / cm\r-90,123.45\r",
        "q1 (rad/s),q1 in degrees,q2 (N),q2\n7,-90,7,1.2345",
        "q1 (rotations)\tq2\n-0,25\t1,2345",
        "\ufeffsep=;\nRun 7, 6\" bolt\n;;\nq1°;q2 (mm);\n\n;;\n−90;1.234,5;\n;;\n",
        "\"time\n(s)\",\"q1\n(deg)\",q2 (mm)\n0,-90,\"1,234.5\"",
        "q1 (deg);q2 (mm)\nq1 (deg);q2 (mm)\n-90;1\u00a0234,5",
        "q1 (deg);q2\n-90.000;1.2345",
        "q1 (deg),q2\n\"-90,000\",\"1,2345\"",
      })
  void readsTheSamePosture(String log) {
    assertThat(read(log, POSTURES))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.q())
                    .containsExactly(new double[] {-Math.PI / 2, 1.2345}, within(1e-13)));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-32LE-BOM", "windows-1252"})
  void readsEachEncodingThoughItShowsLate(String charset) {
    String log = "q1,q2,note\n" + "0,0,\n".repeat(5000) + "0,0,20 € für\n";
    List<LogRow> rows = read(log.getBytes(Charset.forName(charset)), POSTURES);
    assertThat(rows.get(5000).line().cells()).containsExactly("0", "0", "20 € für");
  }

  @Test
  void countsTitlesEmptyLinesAndLineBreaksInCells() {
    assertThat(read("Run\n\nq1,q2,note\n0,0,\"a\r\nb\"\r\n\r\n0,0,c\n0,0,d", POSTURES))
        .extracting(row -> row.line().number())
        .containsExactly(4, 7, 8);
  }

  @Test
  void readsAMeasuredPoseAndGivesBareAnglesTheChosenUnit() {
    String log = "qz,qy,qx,qw,X (mm),y (in),z,q1,q2\n0.7071,0,0,0.7071,100,10,3,180,2";
    LogRow row = read(log, Wanted.measurements(JOINTS, Unit.DEG)).get(0);
    assertThat(row.q()).containsExactly(Math.PI, 2);
    Pose expected = Pose.rotationZ(Math.PI / 2).withTranslation(0.1, 0.254, 3);
    assertThat(row.pose().orElseThrow().isNear(expected, 1e-15, 1e-15)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q0 | q1  | q0,q1,t  | 1 | 2
          q0 | q1  | t,q1,q2  | 2 | 3
          a  | z   | z,t,a    | 3 | 1
          a  | z   | z,q1,q2  | 2 | 3
          a  | a_m | a,t,a_m  | 1 | 3
          """)
  void tellsJointsFromColumnsOfLikeNames(
      String first, String second, String headings, double q1, double q2) {
    Wanted wanted = Wanted.postures(joints(first, second), Unit.RAD);
    assertThat(read(headings + "\n1,2,3", wanted).get(0).q()).containsExactly(q1, q2);
  }

  @Test
  void looksAheadForTheDecimalMark() {
    assertThat(read("q1;q2\n1.234;0\n2;0.5", POSTURES))
        .extracting(row -> row.q()[0])
        .containsExactly(1.234, 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                        | 1:1  | no column 'q1' or 'left_arm'
          Run~q1,q3~0,0             | 2:1  | no column 'q2' or 'lift'
          q1,q2 (deg)~0,0           | 1:4  | must be a length
          q1 (grad),q2~0,0          | 1:1  | rad, deg, rotations
          q1,q2,Q1 (deg)~0,0,0      | 1:7  | give the same value
          q1,q2,lift~0,0,0          | 1:1  | by number and in another by name
          q1,q2~0,0~0,n/a           | 3:3  | 'q2' is 'n/a', not a number
          q1,q2~0,NaN               | 2:3  | not a number
          q1,q2~0,1e999             | 2:3  | not a number
          q1,q2~0,9.9e37            | 2:3  | too large
          q1,q2~[deg],[mm]~0,0      | 2:1  | move each unit into its heading
          q1,q2~0,1d                | 2:3  | not a number
          q1,q2~0,1.234.567         | 2:3  | not a number
          q1,q2~0                   | 2:3  | 'q2' is empty
          q1,q2~0,5,0,5             | 2:5  | this row has 4 cells
          q1,q2~0,"1,234"           | 2:3  | decimal or thousands
          q1;q2~1.234;0~0,5;0       | 2:1  | decimal or thousands
          q1;q2~0,5;1.234           | 2:5  | decimal or thousands
          q1;q2~1,234;0~0.5;0       | 3:1  | use one mark
          q1,q2,n~0,0,a~0,0,"b~0,0, | 3:1  | does not end with its quote
          """)
  void refusesAtTheCell(String log, String place, String cause) {
    assertThatThrownBy(() -> read(log.replace('~', '\n'), POSTURES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("log.csv:" + place + ": error: ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatIsNoQuaternion() {
    assertThatThrownBy(() -> read("x,y,z,qx,qy,qz\n0,0,0,0,0,1", Wanted.goals(JOINTS)))
        .hasMessageContaining("no column 'qw'");
    assertThatThrownBy(() -> read("x,y,z,qw,qx,qy,qz\n0,0,0,0,0,0,90", Wanted.goals(JOINTS)))
        .hasMessageContaining("log.csv:2:7: error: the quaternion's length is 90");
  }

  @Test
  void refusesWorkbooksAndEndlessRows() {
    assertThatThrownBy(() -> read("PK\3\4", POSTURES)).hasMessageContaining("as CSV");
    assertThatThrownBy(() -> read("q1,q2\n0,\"0\n" + "0,0\n".repeat(300_000), POSTURES))
        .hasMessageContaining("log.csv:2:1: error: this row is longer than 1 MiB");
  }

  @Test
  void warnsOnceOfWhatMayBeMisread() {
    read("q1,q2,q3,x,y,z,yaw\n0,0,0,0,0,0\n0,0,0,0,0,0", Wanted.measurements(JOINTS, Unit.RAD));
    assertThat(warnings)
        .extracting(warning -> warning.message().split("[;,]", 2)[0])
        .containsExactly("'q3' is not read", "'yaw' is not read", "this row has 6 cells");
  }

  private List<LogRow> read(String log, Wanted wanted) {
    return read(log.getBytes(UTF_8), wanted);
  }

  private List<LogRow> read(byte[] log, Wanted wanted) {
    LogReader reader =
        new LogReader("log.csv", new ByteArrayInputStream(log), wanted, warnings::add);
    return Stream.generate(reader::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
  }

  private static List<Joint> joints(String turn, String slide) {
    return List.of(
        new Joint(turn, Joint.Type.REVOLUTE, -4, 4), new Joint(slide, Joint.Type.PRISMATIC, 0, 4));
  }
}
