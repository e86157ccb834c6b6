package dev.kinegen.internal.importing.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import dev.kinegen.testing.Torques;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkMassesTest {
  private static final String EXPECTED =
      """
      convention: standard
      units: {length: m, angle: deg}
      gravity: [1, 2, -9]
      joints:
        - {a: 0.3, alpha: 90, mass: 0}
        - {a: 0.5, alpha: 30, mass: 2, com: [-0.2, 0.1, 0.05], rotor_inertia: 0.25,
           inertia: {xx: 0.5, yy: 0.6, zz: 0.7, xy: 0.01, yz: 0.02, xz: 0.03}}
      """;

  private static final String MATLAB =
      """
      L(1) = Link('d', 0, 'a', 0.3, 'alpha', pi/2);
      L(2) = %s;
      arm = SerialLink(L, 'gravity', [-1; -2; 9]);
      """;

  private static final String NAMED =
      "Revolute('a', 0.5, 'alpha', pi/6, 'm', 2, 'r', [-0.2 0.1 0.05], 'Jm', 1e-4, 'G', -50, 'I', ";
  private static final String SIX = NAMED + "[0.5 0.6 0.7 0.01 0.02 0.03])";

  @ParameterizedTest
  @ValueSource(
      strings = {
        SIX,
        NAMED + "[0.5 0.01 0.03; 0.01 0.6 0.02; 0.03 0.02 0.7])",
        "Link([0 0 0.5 pi/6 0 2 -0.2 0.1 0.05 0.5 0.6 0.7 0.01 0.02 0.03 1e-4 -50 0 0 0])"
      })
  void readsEachOfMatlabsForms(String link) {
    Torques.assertSame(Imported.of("a.m", MATLAB.formatted(link), "").description(), EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[0.5, 0.6, 0.7, 0.01, 0.02, 0.03]",
        "np.array([[0.5, 0.01, 0.03], [0.01, 0.6, 0.02], [0.03, 0.02, 0.7]])"
      })
  void readsPythonWhoseGravityPointsDown(String inertia) {
    String script =
        """
        import numpy as np
        from roboticstoolbox import DHRobot, RevoluteDH
        arm = DHRobot([RevoluteDH(a=0.3, alpha=np.pi/2),
            RevoluteDH(a=0.5, alpha=np.pi/6, m=2, r=[-0.2, 0.1, 0.05], Jm=1e-4, G=50, I=%s)], gravity=[1, 2, -9])
        """;
    Torques.assertSame(Imported.of("a.py", script.formatted(inertia), "").description(), EXPECTED);
  }

  @Test
  void aSymbolicMassBecomesAnArgument() {
    String script = "syms load\n" + MATLAB.formatted(SIX) + "L(2).m = load;";
    assertThat(Arms.read(Imported.of("a.m", script, "").description()).parameters())
        .containsExactly("load");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          L(2).m = weigh(3);                 | ""        | 'weigh'
          L(2).m = -1;                       | ""        | negative
          L(1).m = 1;                        | ""        | no centre
          L(2).r = [200 0 0];                | ""        | too large
          L(2).I = [1 2];                    | ""        | 2 values
          L(2).I = [1 1 0; 0 1 0; 0 0 1];    | ""        | not symmetric
          L(1).Jm = 1;                       | ""        | no gear ratio
          arm.payload(2, [0 0 0.1]);         | ""        | payload
          c = arm.sym(); c.gravity = [0 1 0] | ""        | cannot be told
          ""                                 | length=cm | script of metres
          """)
  void aMassInDoubtLeavesThemAllOut(String line, String options, String cause) {
    Imported result = Imported.of("a.m", MATLAB.formatted(SIX) + line, options);
    assertThat(result.remarks()).contains("the masses are ignored", cause);
    assertThat(Arms.read(result.description()).hasMasses()).isFalse();
  }
}
