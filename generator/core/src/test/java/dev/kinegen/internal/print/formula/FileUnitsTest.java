package dev.kinegen.internal.print.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.testing.Arms;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileUnitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in        | a     | 192.5 mm     | ''                  | 192.5 mm
          in        | a     | -2 m         | ''                  | -2000 mm
          in        | a     | 254 mm       | ''                  | 10
          in        | a     | 1/3          | ''                  | 1/3
          in        | a     | 100/3 mm     | ''                  | 100/3 mm
          mm        | a     | 1/2 in       | ''                  | 12.7
          in        | a     | u - 5 mm     | u: 192.5 mm         | u - 5 mm; u = 192.5 mm
          in        | a     | v            | u: 19 mm, v: 2*u    | v; u = 19 mm; v = 2*u
          mm        | a     | v + u        | u: 19 mm, v: 2*u    | v + u; u = 19; v = 2*u
          in        | a     | v + u        | u: 19, v: u/2 + 1   | v + u; u = 19; v = 0.5*u + 1
          mm        | a     | v            | u: 0.5, v: 100*u    | v; u = 0.5; v = 100*u
          in        | a     | u*192.5 mm   | u: 0.5              | 192.5*u mm; u = 0.5
          mm        | a     | u            | u: 0                | u; u = 0
          deg       | alpha | -22.5        | ''                  | -22.5 deg
          deg       | alpha | 1.2 rad      | ''                  | 1.2 rad
          deg       | alpha | atan2(3, 4)  | ''                  | atan2(3, 4) rad
          deg       | alpha | v            | u: 10, v: -2*u      | v; u = 10; v = -2*u
          rad       | alpha | pi/2 + 0.1   | ''                  | 90 deg + 0.1
          rad       | alpha | pi/7         | ''                  | pi/7
          rotations | alpha | 0.25         | ''                  | 0.25
          rotations | alpha | 100 deg      | ''                  | 100 deg
          rotations | alpha | u + 0.1 rad  | u: 1/7              | u + 0.1 rad; u = 1/7
          """)
  void aValueIsShownPlainlyAndReadsBackTheSame(
      String unit, String key, String value, String parameters, String shown) {
    String file = "units: %s\nparameters: {%s}\njoints: [{%s: '%s'}, {a: 1}]";
    String text = file.formatted(unit, parameters, key, value);
    ArmTable table = ArmTable.asTyped(Arms.read(text));
    String cell =
        Notation.TEXT.print(table.lines().get(0).cells().get(ArmTable.COLUMNS.indexOf(key)));
    String definitions =
        table.parameters().stream()
            .map(line -> "; " + line.name().text() + " = " + Notation.TEXT.print(line.value()))
            .collect(Collectors.joining());
    assertThat(cell + definitions).isEqualTo(shown);

    String again = definitions.replaceFirst("; ", "").replace(";", ",").replace(" =", ":");
    assertThat(Arms.pose(file.formatted(unit, again, key, cell), 1, 2))
        .containsExactly(Arms.pose(text, 1, 2), within(1e-15));
  }

  @Test
  void aParameterWithoutAValueIsMarkedOnlyInAnotherUnit() {
    Description arm =
        Arms.read(
            "units: [in, rotations]\nparameters: [u, v, w]\njoints: [{a: u mm, alpha: v, d: w}]");
    assertThat(ArmTable.asTyped(arm).text().get(1)).containsPattern("u mm +v +w +q1");
  }

  @Test
  void massesAreShownAlike() {
    Description arm =
        Arms.read(
            "units: [in, lb, lb in2]\n"
                + "joints: [{axis: z, mass: 2 kg, com: [5 mm, 1, 0], inertia: [1, 1, 0.0004 kg"
                + " m2]}]");
    assertThat(MassTable.text(arm).get(1)).containsPattern("2 kg +5 mm, 1, 0 +1, 1, 0.0004 kg m2");
  }
}
