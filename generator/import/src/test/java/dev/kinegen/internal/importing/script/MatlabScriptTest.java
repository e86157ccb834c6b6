package dev.kinegen.internal.importing.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Imported;
import dev.kinegen.testing.Torques;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatlabScriptTest {
  private static final String LINKS = "L(1) = Link([0 0.2 0 pi/2]); L(2) = Link([0 0 0.5 0]);\n";
  private static final String ARM = LINKS + "r = SerialLink(L);\n";

  private static Imported of(String script) {
    return Imported.of("arm.m", script, "");
  }

  private static String arm(String second) {
    return "[{alpha: 90, d: 0.2}, {a: 0.5, " + second + "}]";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LINKS,
        ARM + "r.plot([0 0], 'workspace', [-1 1]); hold on; T = r.fkine(q)'; r.teach",
        "r = SerialLink([0 .2 0 pi/2; 0 0 .5 0], 'name', 'it''s')",
        "mm = 1e-3; d = [200 0]'*mm; a = [0; 500].*mm; r = SerialLink([zeros(2,1) d a [pi/2 0]']);",
        "r = SerialLink([\n"
            + " Revolute('d', .3 - .1, ... up\n"
            + " 'alpha', deg2rad(90))\n"
            + " Revolute('a', 2^-1)\n"
            + "]);",
        "t = [0 1 -0.8 pi/2]; A = Link([0 t(2)+t(3) 0 t(end)]); B = Link('a', sind(30));"
            + " SerialLink([A B]);",
        "DH = [0 .2 0 90; 0 0 .5 0]; DH(:,4) = DH(:,4)*pi/180;\n"
            + "for i = 1:size(DH,1), L(i) = Link(DH(i,:)); end\n"
            + "r = SerialLink(L);",
        "L(3) = Link([0 0 9 0]); clear L\n%{\nL(3) = Link([0 0 9 0]);\n%}\n" + ARM,
        "p.arm.upper = .5; o = p; o.arm.upper = 9; r = SerialLink([0 .2 0 pi/2; 0 0 p.arm.upper"
            + " 0]);",
        "function r = leg(a)\n"
            + "if nargin < 1, a = .5; end\n"
            + "r = SerialLink([one(.2, 0, pi/2) one(0, a, 0)]);\n"
            + "function l = one(d, a, t)\n"
            + "l = Link([q d a t]);",
        "classdef Leg < handle\n"
            + "properties\n"
            + "model\n"
            + "up = .2;\n"
            + "end\n"
            + "methods\n"
            + "function self = Leg()\n"
            + "self.build();\n"
            + "end\n"
            + "function build(self)\n"
            + "self.model = SerialLink([0 self.up 0 pi/2; 0 0 .5 0]);\n"
            + "end\n"
            + "end\n"
            + "end",
        ARM
            + "for a = 0:.01:1, for b = 1:999, r.plot([a b]); if a > b, break; end; end; end\n"
            + "while 1, x = x + 1; end",
        ARM + "links = r.links; for i = 1:numel(m), links(i).m = m(i); end",
        ARM + "r = SerialLink(L, 'name', 'again'); r.base = eye(4);"
      })
  void everyWayToWriteItIsTheSameArm(String script) {
    of(script).isQuietly(arm(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          L(2).qlim = [-10 60]*pi/180;                         | limits: [-10, 60]
          r.links(2).offset = pi/6;                            | theta: 30
          r.offset = [0 -pi/2];                                | theta: -90
          L(2).jointtype = 'P'; L(2).offset = .1;              | type: P, d: 0.1
          K = L; K(2).flip = true;                             | flip: true
          r.tool = transl(0, 0, .1) * trotx(90, 'deg');        | d: 0.1, alpha: 90
          r.tool = transl(0, 0, .1) * rpy2tr(pi/2, 0, 0);      | d: 0.1, alpha: 90
          K = [L(1) L(2)]; K(2).a = 9;                         | ""
          K = [L(1); L(2)]; K(2).a = 9;                        | ""
          K = Link(L(2)); K.a = 9;                             | ""
          r.tool = [1 0 0 0; 0 1 0 0; 0 0 1 .1; 0 0 0 1];      | d: 0.1
          """)
  void linksAreSharedWithTheirArm(String later, String second) {
    of(ARM + later).isQuietly(arm(second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Link([pi/2 0 .5 0 1 .1])                     | type: P, theta: 90, d: 0.1
          Link('theta', pi/2, 'a', .5)                 | type: P, theta: 90
          Prismatic('a', .5, 'qlim', [0 .3])           | type: P, limits: [0, 0.3]
          Revolute('a', .5, 'flip', 'offset', pi/2)    | flip: true, theta: 90
          Link([0 0 .5 0 0 3 0 0 0 1 1 1 0 0 0])       | ""
          """)
  void readsALinkAsTheToolboxDoes(String link, String second) {
    of(ARM.replace("Link([0 0 0.5 0])", link)).isQuietly(arm(second));
  }

  @Test
  void bracketsCopyLinks() {
    of("A = Link([0 0 .5 0]); K = [A A]; K(1).a = 0; K(1).d = .2; K(1).alpha = pi/2; A.a = 9;"
            + " SerialLink(K)")
        .isQuietly(arm(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SerialLink(Link([0 0 .5 0], 'mod'))", "SerialLink([0 0 .5 0], 'mod')"})
  void warnsThatReleasesDifferOnMod(String script) {
    assertThat(of(script).remarks()).containsPattern("warning: 'mod' .* Toolbox 10 ignores it");
    assertThat(of(script).description()).contains("convention: modified");
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "0.3, 0.3", "0.3 2, 1.2"})
  void aVectorHasMassesWithOrWithoutItsMotor(String motor, String rotor) {
    Torques.assertSame(
        of("SerialLink(Link([0 0 .5 pi/2 0 3 -.2 0 0 1 2 2 0 0 0 " + motor + "]))").description(),
        Arms.DEGREES
            + "joints: [{a: 0.5, alpha: 90, mass: 3, com: [-0.2, 0, 0], inertia: [1, 2, 2], rotor_inertia: %s}]"
                .formatted(rotor));
  }

  @Test
  void anRpyInAStatedOrderIsTaken() {
    assertThat(of(ARM + "r.base = rpy2tr(.1, .2, .3, 'zyx');").description())
        .contains("base: {rpy: [0.1, 0.2, 0.3]}");
    assertThat(of(ARM + "r.base = rpy2tr(.1, .2, .3);").remarks()).contains("base is left out");
  }

  @Test
  void takesTheConventionSymbolsAndUnits() {
    Imported result =
        Imported.of(
            "arm.m",
            "syms up real\n"
                + "SerialLink([RevoluteMDH('d', 300) Link([0 0 2*up + 5 0], 'modified')], 'name',"
                + " 'leg')",
            "length=mm");
    assertThat(result.description())
        .contains(
            "name: leg", "convention: modified", "length: mm", "  up:\n", "{a: (2 * up) + 5}");
  }

  @Test
  void asksWhichOfSeveralArms() {
    String script = LINKS + "left = SerialLink(L); right = SerialLink(L, 'base', transl([0 0 1]));";
    assertThatThrownBy(() -> of(script))
        .hasMessageContaining("--table one of: left (line 2), right (line 2)");
    Imported.of("arm.m", script, "table=right").isQuietly("[{alpha: 90, d: 1.2}, {a: 0.5}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          r.base = rpy2tr(0, 0, 1, 'xyz');            | base is left out, as it depends on what 'rpy2tr' computes (line 3)
          r.tool = trotx(90);                         | tool is left out
          r.tool(3,4) = .1;                           | tool is left out
          if raised, r.base = transl(0, 0, 1); end    | base is left out, as it depends on a condition
          r = r.sym(); r.base = transl(0, 0, 1);      | base is left out
          r.base = transl(0, 0, 1); r.base = eye(4);  | set more than once
          L(2).qlim = limits(2);                      | gets no limits
          L(2).theta = pi/2;                          | theta is ignored
          L(2).ofset = 1;                             | 'ofset' is ignored
          calibrate(r);                               | without a call of 'calibrate'
          r.(name) = 1;                               | without a statement that is not understood
          """)
  void warnsOfWhatItLeavesOut(String later, String warning) {
    Imported result = of(ARM + later);
    assertThat(result.remarks()).containsPattern("warning: .*" + Pattern.quote(warning));
    result.is(arm(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          for i = 1:n, L(i) = Link([0 0 1 0]); end             | a loop that cannot be followed
          i = 3; while i < 5, L(i) = Link([0 0 1 0]); i = i + 1; end | a loop that cannot be followed
          if long, L(2).a = 2; end                             | a condition that cannot be decided
          switch kind, case 1, L(3) = Link([0 0 1 0]); end     | a condition that cannot be decided
          L(k).d = 1;                                          | target cannot be told
          L(3) = Link('a', rand());                            | what 'rand' computes
          L(3) = Link([0 0 reach 0]);                          | 'reach', which this file does not set
          a = 1; load sizes; L = Link([0 0 a 0]);              | 'load', which may set any variable
          L(4) = Link([0 0 1 0]);                              | a gap
          L(3) = Link([0 0 1 0], 'modified');                  | convention of the first
          L(3) = Link('d', 1, 'theta', 1);                     | both 'theta' and 'd'
          L(3) = Link([0 0 2pi 0]);                            | not understood
          L(3) = Link([0 0 1 0];                               | never closed
          L = SerialLink(L) * other;                           | several arms
          """)
  void refusesWhatItCannotFollow(String between, String cause) {
    assertThatThrownBy(() -> of(LINKS + between + "\nr = SerialLink(L);"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void adviceFitsAScript() {
    assertThat(of(ARM.replace("pi/2", "90").replace("0.5", "500")).remarks())
        .contains("convert it to radians", "give --length mm");
    assertThatThrownBy(() -> Imported.of("arm.m", ARM, "angle=deg"))
        .hasMessageContaining("--angle contradicts");
    assertThatThrownBy(() -> of("dh = [0 1 2 3];"))
        .hasMessageContaining("MATLAB script makes no arm");
  }
}
