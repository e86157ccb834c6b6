package dev.kinegen.internal.importing.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.testing.Imported;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetReaderTest {
  private static final String OPTIONS = "convention=standard angle=deg ";
  private static final String ARM = "[{alpha: 90, d: 0.2}, {a: 0.5}, {a: 0.3}]";
  private static final String CSV = "name,a,alpha,d\nhip,0,90,0.2\nknee,0.5,0,0\nfoot,0.3,0,0\n";
  private static final String MARKDOWN =
      "| i | a | alpha | d |\n"
          + "|---|---|---|---|\n"
          + "| 1 | 0 | 90 | 0.2 |\n"
          + "| 2 | 0.5 | 0 | 0 |\n"
          + "| 3 | 0.3 | 0 | 0 |\n";

  static Stream<Arguments> sameArm() {
    return Stream.of(
        arguments(
            "",
            MARKDOWN
                + "\n## Parts\n\n| Part | Qty | Size | Shelf |\n|-|-|-|-|\n| bolt | 4 | 8 | 2 |\n"),
        arguments("", MARKDOWN + "\n| Joint | 1 | 2 | 3 |\n|--|--|--|--|\n| Amps | 4 | 8 | 2 |\n"),
        arguments(
            "",
            "| Pin | Use |\n|-|-|\n| 3 | hip |\n\n"
                + MARKDOWN
                + "\nRun `a | b`, in 2 or 3 steps.\n"),
        arguments("", MARKDOWN + "\n| Symbol | Is |\n|-|-|\n| a | length |\n| d | offset |\n"),
        arguments("", "<!--\n" + MARKDOWN.replace("0.5", "9") + "-->\n" + MARKDOWN),
        arguments("table=2", MARKDOWN.replace("0.5", "9") + "\nNow:\n\n" + MARKDOWN),
        arguments("", "Some prose.\n".repeat(5000) + MARKDOWN),
        arguments(
            "",
            "+-+-+-+\n"
                + "| a | alpha | d |\n"
                + "+=+=+=+\n"
                + "| 0 | 90 | .2 |\n"
                + "+-+-+-+\n"
                + "| .5 | 0 | 0 |\n"
                + "| .3 | 0 | 0 |\n"
                + "+-+-+-+\n"),
        arguments(
            "",
            "┏━┳━┓\n"
                + "┃ θⱼ ┃ dⱼ ┃ aⱼ ┃ ⍺ⱼ ┃\n"
                + "┣━╋━┫\n"
                + "┃ q1 ┃ 0.2 ┃ 0 ┃ 90.0° ┃\n"
                + "┃ q2 ┃ 0 ┃ 0.5 ┃ 0.0° ┃\n"
                + "┃ q3 ┃ 0 ┃ 0.3 ┃ 0.0° ┃\n"
                + "┗━┻━┛\n"),
        arguments(
            "", "a   alpha  d\n--  -----  --\n0   90  0.2\n0.5 0 0\n0.3 0 0\n--  -----  --\n"),
        arguments("", CSV + ",,,\nMotor,Torque,Ratio,Amps\nbig,12,50,3\n"),
        arguments("", "Leg,,,\nRevision,3,,\n,,,\n" + CSV + "\nMeasured by tape on the bench,,,\n"),
        arguments("", CSV.replace("\n", "\r\r\n")),
        arguments(
            "", CSV.replace("a,alpha,d", "Link length (a<sub>i</sub>),Twist (α_i),Offset (d)")),
        arguments(
            "",
            "Units,cm\n\n" + CSV.replace("0.2", "20").replace("0.5", "50").replace("0.3", "30")),
        arguments("", "thigh,0.5\n\n" + CSV.replace("0.5", "thigh")),
        arguments("", ",a,alpha,d\n0,0,90,0.2\n1,0.5,0,0\n2,0.3,0,0\n"),
        arguments("", "i,a,alpha,d\n#1,0,90,0.2\n#2,0.5,0,0\n#3,0.3,0,0\n"),
        arguments(
            "columns=d=a,r=d",
            "j,sigma,alpha,d,theta,r\n1,0,90,0,q1,0.2\n2,0,0,0.5,q2,0\n3,0,0,0.3,q3,0\n"),
        arguments("columns=alpha,a,d", "alpha,d (mm),r (mm)\n90,0,200\n0,500,0\n0,300,0\n"),
        arguments("columns=_,a,alpha,d", CSV.replace("alpha", "? (deg)")),
        arguments("columns=len=a,off=d", CSV.replace("a,alpha,d", "len (m),alpha,off (m)")));
  }

  @ParameterizedTest
  @MethodSource("sameArm")
  void aTableEndsWhereItEnds(String options, String text) {
    Imported.of("t.txt", text, OPTIONS + options).isQuietly(ARM);
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments(CSV.replace("knee,", "\nknee,"), "3:1: warning: this empty line lies within"),
        arguments(CSV.replace("knee,", "#old,1,0,0\nknee,"), "3:1: warning: this line lies within"),
        arguments(
            CSV.replace("knee,", "The lower leg comes next,,,\nknee,"),
            "3:1: warning: this line lies within"),
        arguments(CSV + "#toe,0.1,0,0\n", "5:1: warning: this line is not read as a row"),
        arguments(CSV + "\nThe toe\ntoe,L,,q4\n", "7:1: warning: this line is not read as a row"),
        arguments(
            "a,0,0.5,0.3,metres\nalpha,90,0,0,degrees\nd,0.2,0,0,metres\n",
            "warning: this line lies within"),
        arguments(CSV + "toe;0.1;0;0\n", "5:1: warning: this line is not read as a row"),
        arguments(
            CSV + "\nOther notes\nforce sensor,0,0,0.1\n",
            "7:1: warning: this line is not read as a row"),
        arguments(
            CSV + "Motor,Torque,Ratio,Amps\nbig,12,50,3\n",
            "5:1: warning: this line looks like headings"),
        arguments(CSV + "\nTool length,0.1,,\n", "warning: 'Tool length' is ignored"),
        arguments("Base height:,0.875,m\n" + CSV, "warning: 'Base height' is ignored"),
        arguments(
            MARKDOWN + "\nThe base stands 875 mm above the floor.\n",
            "7:1: warning: this line is ignored"),
        arguments(
            MARKDOWN + "\n| Joint | Offset |\n|-|-|\n| 2 | 90 |\n",
            "its 'Offset' may change the pose"),
        arguments("All lengths are in cm.\n\n" + MARKDOWN, "give --length cm or --length m"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("doubts")
  void warnsOfEveryLineThatItPassesOver(String text, String warning) {
    Imported result = Imported.of("t.txt", text, OPTIONS);
    assertThat(result.remarks()).contains(warning);
    result.is(ARM);
  }

  @ParameterizedTest
  @ValueSource(strings = {"knee roll,,,", "--,--,--,--", "knee,-,–,—", "---,---,---,---"})
  void aRowWithoutValuesIsARowWithAWarning(String row) {
    Imported result = Imported.of("t.csv", CSV.replace("knee,0.5,0,0", row), OPTIONS);
    assertThat(result.remarks()).contains("3:1: warning", "read as a revolute joint");
    result.is(ARM.replace("a: 0.5", ""));
  }

  @Test
  void aRowMayHaveOnlyItsNameAndItsType() {
    Imported.of(
            "t.csv",
            "name,type,a,alpha,d\nhip,R,0,90,0.2\nknee,revolute,,,\nfoot,R,0.3,0,0",
            OPTIONS)
        .isQuietly(ARM.replace("a: 0.5", ""));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", CSV.replace("knee", "#REF!"), "#REF! is a spreadsheet's error"),
        arguments("", "a,alpha,d\n#N/A,,\n1,0,0\n", "#N/A is a spreadsheet's error"),
        arguments("", "a;alpha;d\n1;0;0\n#BEZUG!;#DIV/0!;####\n", "#### is a spreadsheet's error"),
        arguments("", CSV.replace("0.5", "(0.50)"), "write -0.50 or 0.50"),
        arguments("", "a alpha d\n1 (90) 0\n", "write -90 or 90"),
        arguments("", CSV.replace("90", "--90"), "one minus or two"),
        arguments("", CSV.replace("90", "n/a"), "is no value"),
        arguments("", CSV.replace("alpha", "? (deg)"), "lost a letter"),
        arguments("", CSV.replace("alpha", "Î±_i"), "lost a letter"),
        arguments("", CSV.replace("alpha", "Verdrehung \ufffd"), "lost a letter"),
        arguments("", "alpha,d,r\n0,1,0\n", "--columns d=a,r=d"),
        arguments("columns=r=a", CSV, "renames no column"),
        arguments("", MARKDOWN + "\n" + MARKDOWN, "--table one of: 1 (line 1), 2 (line 7)"),
        arguments("table=2", CSV, "--table names no table"),
        arguments("tip=hand", CSV, "a table takes no --tip"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void refusesWhatCouldBeMisread(String options, String text, String cause) {
    assertThatThrownBy(() -> Imported.of("t.txt", text, OPTIONS + options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
