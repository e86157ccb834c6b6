package dev.kinegen.internal.importing.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.testing.Imported;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonScriptTest {
  private static final String IMPORTS =
      "import numpy as np\nimport roboticstoolbox as rtb\nfrom math import pi\n";
  private static final String LINKS = "L = [RevoluteDH(d=0.2, alpha=pi / 2), RevoluteDH(a=0.5)]\n";
  private static final String ARM = LINKS + "r = DHRobot(L)\n";

  private static Imported of(String script) {
    return Imported.of("arm.py", IMPORTS + script.replace("\\n", "\n"), "");
  }

  private static String arm(String second) {
    return "[{alpha: 90, d: 0.2}, {a: 0.5, " + second + "}]";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ARM + "print(f'{r}', r.fkine([0, 0]))\nf = lambda x: {1, x}\nr.plot(r.qz, block=True)",
        "'''RevoluteDH(a=9)'''\n"
            + "r = rtb.DHRobot([rtb.RevoluteDH(0.2, 0, np.deg2rad(90)), rtb.DHLink(a=2**-1)])",
        "from roboticstoolbox import RevoluteDH as R\n"
            + "up, out = 2_00e-3, .5\n"
            + "DHRobot(links=[R(d=up, alpha=np.pi/2)] + [R(a=out)])",
        "a = np.array([0, 500]) / 1000\n"
            + "d = [0.2] + [0] * 1\n"
            + "L = []\n"
            + "for j in range(len(a)):\n"
            + "    L.append(RevoluteDH(a=a[j], d=d[j], alpha=[pi/2, 0][j]))\n"
            + "r = DHRobot(L)",
        "dh = np.array([[.2, 0, 90], [0, .5, 0]])\n"
            + "r = DHRobot([RevoluteDH(d, a, t * pi / 180) for d, a, t in zip(dh[:, 0], dh[:, 1],"
            + " dh[:, -1])])",
        "rows = [dict(d=0.2, alpha=pi/2), {'a': 0.5}]\n"
            + "r = DHRobot([RevoluteDH(**row) for row in rows])",
        "def make(a: float = 9) -> 'Arm':\n"
            + "    return DHRobot([RevoluteDH(.2, 0, pi/2), RevoluteDH(a=a)])\n"
            + "def main():\n"
            + "    make(.5).teach()\n",
        "class Leg(DHRobot):\n"
            + "    def __init__(self, symbolic=False):\n"
            + "        if symbolic:\n"
            + "            a = sym.symbol('a')\n"
            + "        else:\n"
            + "            a = .5\n"
            + "        super().__init__([RevoluteDH(.2, 0, pi/2), RevoluteDH(a=a)], name='leg')\n"
            + "if __name__ == '__main__':\n"
            + "    Leg(symbolic=True)",
        "class Node(Ros):\n"
            + "    UP = .2\n"
            + "    def __init__(self):\n"
            + "        super().__init__('node')\n"
            + "        self.out = .5\n"
            + "        self.build()\n"
            + "    def build(self):\n"
            + "        self.arm = DHRobot([RevoluteDH(self.UP, 0, pi/2), RevoluteDH(a=self.out)])",
        "@dataclass\nclass Sizes:\n    up: float = .2\n    out: float = 9\ns = Sizes(out=.5)\n"
            + "r = DHRobot([RevoluteDH(s.up, 0, pi/2), RevoluteDH(a=s.out)])\nSwift().add(r)",
        ARM + "while True:\n    try: q = read()\n    except Error: break\n    r.q = q"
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
          L[1].qlim = np.r_[-10, 60] * pi / 180              | limits: [-10, 60]
          r.links[-1].offset += pi / 6                       | theta: 30
          for link in r:\\n  link.offset = 1 * (link.a > 0) | theta: 1 rad
          r.tool = SE3(0, 0, .1) * SE3.Rx(90, unit='deg')    | d: 0.1, alpha: 90
          r.tool = transl(0, 0, .1) @ trotx(pi / 2)          | d: 0.1, alpha: 90
          T = np.eye(4); T[2, 3] = .1; r.tool = T            | d: 0.1
          L.append(RevoluteDH(a=9))                          | ""
          """)
  void linksAreSharedWithTheirArm(String later, String second) {
    of(ARM + later).isQuietly(arm(second));
  }

  @Test
  void anArmsLinksKeepTheirPlaceInALongerList() {
    Imported.of("arm.py", ARM + "long = DHRobot(r.links + [RevoluteDH(a=.1)])", "table=long")
        .isQuietly("[{alpha: 90, d: 0.2}, {a: 0.5}, {a: 0.1}]");
  }

  @Test
  void takesSpeedsAndEfforts() {
    assertThat(of("DHRobot([RevoluteDH(a=.5, qdlim=2.5, tlim=87)])").description())
        .contains("{a: 0.5, max_velocity: 2.5, max_effort: 87}");
    assertThat(of("DHRobot([RevoluteDH(a=.5, qdlim=fast)])").remarks())
        .contains("warning: this link gets no max_velocity");
  }

  @Test
  void readsSlidesAndTheModifiedConvention() {
    of("DHRobot([RevoluteMDH(d=.2), PrismaticMDH(pi/2, .5, -pi/2, .1, [0, .3], True)])")
        .isQuietly(
            "[{d: 0.2, a: 0.5, alpha: -90}, {type: P, theta: 90, d: 0.1, flip: true, limits: [0,"
                + " 0.3]}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          L[1].flip = True                           | this flip is ignored
          if mirrored: r.links[1].flip = True        | this flip is ignored
          r.base = config.base                       | base is left out
          r.tool = transl(0, 0, .1) * trotx(1)       | tool is left out
          r.tool.t[2] = .1                           | tool is left out
          Calibration().apply(r)                     | without a call of 'apply'
          setattr(L[1], 'a', 2)                      | without a call of 'setattr'
          L[1].qlim = [-np.inf, 1]                   | gets no limits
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
          L = [RevoluteDH(a=x) for x in sizes()]                             | a loop that cannot be followed
          L = [link for link in L if link.a]                                 | a loop that cannot be followed
          for row in open('f'): L.append(RevoluteDH(a=1))                    | a loop that cannot be followed
          a = b = 1\\nwhile go():\\n  L[1].a = a\\n  a = b\\n  b = 2         | a loop that cannot be followed
          for link in L:\\n  if stop(): break\\n  link.a = 1                 | a condition that cannot be decided
          if args.long: L += [RevoluteDH(a=1)]                               | a condition that cannot be decided
          class S: a = 1\\nL[1].a = S(2).a                                  | arguments without names
          K = L; K.reverse()                                                 | a call of reverse
          shuffle(L)                                                         | a call of 'shuffle'
          del L[0]                                                           | line 5
          a = np.array([1, 2]); a[0] = .5; L[1].a = a[0]                     | an assignment that is not followed
          a = np.ones(2); b = a[:1]; b *= 2; L[1].a = a[0]                   | an assignment that is not followed
          L[1] = RevoluteDH(a=cfg.a)                                         | 'cfg.a', which this file does not set
          L[1] = RevoluteDH(**load())                                        | unpacked
          def f(): return f()\\nL[1].a = f()                                 | nested too deep
          match kind:\\n  case 1: L[1].a = 2                                 | line
          """)
  void refusesWhatItCannotFollow(String between, String cause) {
    assertThatThrownBy(() -> of(LINKS + between + "\nr = DHRobot(L)"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void boundsItsWork() {
    assertThatThrownBy(() -> of("x = " + "(".repeat(5000) + "1" + ")".repeat(5000)))
        .hasMessageContaining("nested too deep");
    assertThatThrownBy(() -> of("x = 1" + " + 1".repeat(5000)))
        .hasMessageContaining("nested too deep");
    assertThatThrownBy(() -> of("def f():\n  " + "f();".repeat(20) + "\nf()"))
        .hasMessageContaining("computes too much");
  }
}
