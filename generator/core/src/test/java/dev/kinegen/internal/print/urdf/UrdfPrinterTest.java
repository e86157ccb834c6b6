package dev.kinegen.internal.print.urdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.testing.Arms;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What a URDF says. The importer's tests check its poses and torques. */
class UrdfPrinterTest {
  private record Urdf(String text, List<String> remarks) {
    static Urdf of(String rows) {
      return of(Arms.load(Arms.DEGREES + "joints:\n" + rows));
    }

    static Urdf of(Loaded arm) {
      String text = UrdfPrinter.print(arm.description(), arm.diagnostics());
      return new Urdf(text, arm.diagnostics().finish().stream().map(Object::toString).toList());
    }

    List<String> at(String path) throws XPathExpressionException {
      InputSource xml = new InputSource(new StringReader(text));
      NodeList nodes =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate(path, xml, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getNodeValue())
          .toList();
    }
  }

  @Test
  void jointsKeepTheirNamesAndLinksFollowThem() throws Exception {
    Urdf urdf =
        Urdf.of(
            """
            - {axis: z}
            - {type: fixed, xyz: [0, 0, 1]}
            - {name: elbow, axis: y, frames: {camera: {}}}
            - {name: wrist_joint, axis: x}
            - {axis: z}
            """);
    assertThat(urdf.at("//joint[@type != 'fixed']/@name"))
        .containsExactly("joint_1", "elbow", "wrist_joint", "joint_4");
    assertThat(String.join(" ", urdf.at("//link/@name")))
        .isEqualTo("base_link link_1 row_2_link elbow_link camera wrist_link link_4 tool0");
    assertThat(urdf.remarks()).isEmpty();
  }

  @Test
  void noTwoNamesAreTheSame() throws Exception {
    Urdf urdf =
        Urdf.of(
            """
            - {name: tool0, axis: z}
            - {name: hand, axis: y, frames: {hand: {}}}
            - {name: hand_link, axis: x}
            """);
    assertThat(urdf.at("//joint/@name | //link/@name")).doesNotHaveDuplicates();
    assertThat(urdf.at("//joint[axis]/@name")).containsExactly("tool0_2", "hand", "hand_link");
    assertThat(urdf.remarks())
        .satisfiesExactly(
            joint -> assertThat(joint).contains("warning: 'tool0' is called 'tool0_2'"),
            frame -> assertThat(frame).contains("warning: 'hand' is called 'hand_2'"));
  }

  @Test
  void usersTextStaysText() throws Exception {
    byte[] text =
        "name: <a> & \"b\"\njoints: [{name: \"é'/>机\", axis: z}]".getBytes(StandardCharsets.UTF_8);
    Urdf urdf = Urdf.of(Loaded.from(Source.of("x--->.yaml", text), false, Map.of()));
    assertThat(urdf.at("/robot/@name | //joint[axis]/@name"))
        .containsExactly("<a> & \"b\"", "é'/>机");
  }

  @Test
  void limitsAndRatingsAreInSiUnits() throws Exception {
    Urdf urdf =
        Urdf.of(
            """
            - {type: prismatic, axis: z, limits: [0, 500 mm], max_velocity: 20 cm, max_effort: 900}
            - {axis: y, flip: true, limits: [-1 rad, 2 rad], max_velocity: 3 rad, max_effort: 4}
            - {axis: x, max_velocity: 5 rad, max_effort: 6}
            - {axis: z}
            """);
    assertThat(urdf.at("//joint[axis]/@type"))
        .containsExactly("prismatic", "revolute", "continuous", "continuous");
    assertThat(urdf.at("//axis/@xyz")).containsExactly("0 0 1", "0 -1 0", "1 0 0", "0 0 1");
    assertThat(urdf.at("//limit/@lower")).containsExactly("0", "-1");
    assertThat(urdf.at("//limit/@upper")).containsExactly("0.5", "2");
    assertThat(urdf.at("//limit/@velocity")).containsExactly("0.2", "3", "5");
    assertThat(urdf.at("//limit/@effort")).containsExactly("900", "4", "6");
    assertThat(urdf.remarks()).isEmpty();
  }

  @Test
  void aCouplingOfTwoIsTwoJointsOnOneAxis() throws Exception {
    Urdf urdf =
        Urdf.of(
            """
            - {name: lower, axis: y, limits: [-1 rad, 2 rad], max_velocity: 3 rad, max_effort: 9}
            - {name: upper, axis: y, xyz: [1, 0, 0], coupling: {upper: 1, lower: -2}}
            - {name: leveller, axis: y, xyz: [1, 0, 0], coupling: {upper: -1}}
            """);
    assertThat(urdf.at("//joint[axis]/@name"))
        .containsExactly("lower", "upper_by_lower", "upper", "leveller");
    assertThat(urdf.at("//mimic/@joint")).containsExactly("lower", "upper");
    assertThat(urdf.at("//mimic/@multiplier")).containsExactly("-2", "-1");
    assertThat(urdf.text()).contains("lower=\"-4\" upper=\"2\" effort=\"0\" velocity=\"6\"");
  }

  @Test
  void aLeaderComesBeforeItsMimicsEvenIfItsRowIsLater() throws Exception {
    Urdf urdf =
        Urdf.of(
            """
            - {name: stage, type: prismatic, axis: z, coupling: {lift: 1}}
            - {name: lift, type: prismatic, axis: z, limits: [0, 1]}
            """);
    assertThat(urdf.at("//joint[axis][1]/@name")).containsExactly("lift");
    assertThat(urdf.at("//joint[axis][2]/mimic/@joint")).containsExactly("lift");
  }

  @Test
  void aJointThatIsGearedDownIsNotContinuous() throws Exception {
    Urdf urdf = Urdf.of("- {name: motor, axis: z}\n- {axis: x, coupling: {motor: 1/3}}");
    assertThat(urdf.at("//joint[axis]/@type")).containsExactly("revolute", "revolute");
    assertThat(urdf.at("//limit/@upper")).containsExactly("1000", "1000");
  }

  @Test
  void aBodyIsGivenInItsLinksAxes() throws Exception {
    Urdf urdf = Urdf.of("- {a: 1, alpha: 90, mass: 2, com: [-0.25, 0.5, 0], inertia: [3, 4, 5]}");
    assertThat(urdf.at("//link[@name = 'link_1']/inertial/origin/@*"))
        .containsExactlyInAnyOrder("0.75 0 0.5", "0 0 0");
    assertThat(urdf.text()).contains("ixx=\"3\" ixy=\"0\" ixz=\"0\" iyy=\"5\" iyz=\"0\" izz=\"4\"");
  }

  @Test
  void rodsJoinTheFramesAndRailsSpanTheTravel() throws Exception {
    Urdf urdf = Urdf.of("- {type: prismatic, limits: [-1, 3]}\n- {a: 2}");
    String rail = "//link[@name = 'base_link']/visual[material/@name = 'rail']";
    assertThat(urdf.at(rail + "//@xyz | " + rail + "//@length")).containsExactly("0 0 1", "4");
    String rod = "//link[@name = 'link_2']/visual[material/@name = 'link']";
    assertThat(urdf.at(rod + "/origin/@* | " + rod + "//@length"))
        .containsExactlyInAnyOrder("1 0 0", "0 1.570796 0", "2");
    assertThat(urdf.at("//link[visual/material/@name = 'joint']/@name"))
        .containsExactly("link_1", "link_2");
  }

  @Test
  void lengthsWhoseSquaresOverflowAreWritten() throws Exception {
    assertThat(Urdf.of("- {a: 1e300 m}").at("//joint/origin/@xyz"))
        .containsExactly("0 0 0", "1e300 0 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max_acceleration: 9        |                      | warning: a URDF has no max_acceleration, so that of 'j'
          mass: 1, rotor_inertia: 2  |                      | warning: a URDF has no rotor_inertia, so that of 'j'
          mass: 1                    | gravity: [0, -9, 0]  | warning: a URDF has no gravity
          min: -30                   |                      | warning: a URDF needs both limits of 'j'
          type: prismatic            |                      | warning: a URDF needs both limits of 'j'
          max_effort: 5              |                      | note: a URDF needs max_velocity and max_effort of 'j'
          limits: [-90, 90]          |                      | note: a URDF needs max_velocity and max_effort of 'j'
          mass: 1                    | tool: {axis: x}      | note: a URDF has no tool axis
          """)
  void whatIsLostIsNamed(String keys, String more, String remark) {
    Urdf urdf = Urdf.of("- {name: j, axis: z, %s}\n%s".formatted(keys, more == null ? "" : more));
    assertThat(urdf.remarks()).anyMatch(said -> said.contains(remark));
  }

  @Test
  void defaultsThatAreWrittenOutAreNoLoss() {
    Urdf urdf = Urdf.of("- {axis: z, mass: 1, rotor_inertia: 0}\ngravity: [0, 0, -9.81]");
    assertThat(urdf.remarks()).isEmpty();
  }
}
