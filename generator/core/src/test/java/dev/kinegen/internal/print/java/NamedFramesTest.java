package dev.kinegen.internal.print.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedFramesTest {
  /** The rows of an arm, without their braces. The third follows a later joint. */
  private static final List<String> ROWS =
      List.of(
          "type: fixed, xyz: [10, 0, 200], rpy: [0, 0, 20]",
          "name: waist, a: reach, alpha: 70, d: 100",
          "axis: [0.6, 0, 0.8], xyz: [30, 40, 0], coupling: {wrist: -0.5}",
          "type: prismatic, a: 50, alpha: 90, flip: true",
          "name: wrist, axis: y, xyz: [0, 20, 300]");

  /** Frames whose constants are named as the base's and a row's are, among others. */
  private static final List<String> NAMES = List.of("base", "row1", "camera", "q", "class");

  private static final String PLACE = "{xyz: [reach/2, -20, 60], rpy: [15, 90, 25]}";

  private static final String TWO =
      "joints: [{axis: z, frames: {left_grip: {xyz: [1, 0, 0]}, cam1: }}, {axis: y}]";

  @ParameterizedTest
  @ValueSource(strings = {"standard", "modified"})
  void aFrameIsTheToolOfTheArmThatEndsWithItsRow(String convention)
      throws ReflectiveOperationException {
    String head =
        "convention: %s\nunits: [mm, deg]\nparameters: [reach]\nbase: {xyz: [5, 6, 7], rpy: [10, 0, 0]}\n"
            .formatted(convention);
    String rows =
        IntStream.range(0, ROWS.size())
            .mapToObj(i -> "- {%s, frames: {%s: %s}}\n".formatted(ROWS.get(i), NAMES.get(i), PLACE))
            .collect(Collectors.joining());
    Kinematics arm = Javac.build(head + "tool: {xyz: [0, 0, 90]}\njoints:\n" + rows, 400);
    double[] q = Arms.posture(arm, new Random(1));
    for (int row = 0; row < ROWS.size(); row++) {
      String name = NAMES.get(row);
      // The shorter arm has no coupling, and ends in a joint at zero so that it is never without
      // one.
      double[] motions = {q[0], -0.5 * q[2], q[1], q[2]};
      String shorter =
          ROWS.subList(0, row + 1).stream()
              .map(keys -> "- {" + keys.replaceAll(", coupling.*", "") + "}\n")
              .collect(
                  Collectors.joining("", head + "tool: " + PLACE + "\njoints:\n", "- {axis: z}"));
      Pose expected =
          new ReferenceArm(Arms.read(shorter), 400)
              .pose(Arrays.copyOf(Arrays.copyOf(motions, row), row + 1));
      assertThat(call(arm, name + "Pose", q, 12))
          .containsExactly(expected.toArray(), within(1e-14));
      assertThat(call(arm, name + "Jacobian", q, 18))
          .containsExactly(differences(arm, name + "Pose", q), within(1e-8));
    }
  }

  @Test
  void aStandaloneClassHasTheChosenOnes() throws ReflectiveOperationException {
    Loaded loaded = Arms.load(TWO);
    Compilation chosen = compile(loaded, "leftGripJacobian");
    assertThat(loaded.diagnostics().finish()).isEmpty();
    Object arm =
        Javac.withoutTheRuntime(Map.of("ArmKinematics", ClassPrinter.print(chosen, "arms")))
            .construct("arms.ArmKinematics");
    assertThat(Stream.of(arm.getClass().getMethods()).map(Method::getName))
        .doesNotContain("leftGripPose", "cam1Pose", "cam1Jacobian");
    assertThat(call(arm, "leftGripJacobian", new double[] {0, 2}, 12))
        .containsExactly(new double[] {0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0}, within(0.0));
  }

  @ParameterizedTest
  @CsvSource({
    "leftGirpPose, leftGripPose",
    "leftGripPos, leftGripPose",
    "left_grip_jacobian, leftGripJacobian",
    "tolJacobian, toolJacobian",
    "cam2Pose, cam1Pose"
  })
  void aSlipInAChosenMethodIsAnError(String slip, String meant) {
    Loaded loaded = Arms.load(TWO);
    assertThatThrownBy(
            () -> {
              compile(loaded, slip);
              loaded.diagnostics().finish();
            })
        .hasMessageContaining("did you mean '" + meant + "'?");
  }

  @Test
  void anotherArmsFrameGetsAWarning() {
    Loaded loaded = Arms.load(TWO);
    compile(loaded, "cam1Pose", "cam2Pose");
    assertThat(loaded.diagnostics().finish())
        .singleElement()
        .asString()
        .contains("warning", "cam2Pose is left out");
  }

  @ParameterizedTest
  @CsvSource({
    "LEFT_GRIP, leftGrip",
    "Left grip, leftGrip",
    "leftGrip, leftGrip",
    "TCPFront2, tcpFront2",
    "_caméra-α, cameraAlpha"
  })
  void aNameIsSpeltInCamelCase(String name, String identifier) {
    assertThat(Arms.read("joints: [{axis: z, frames: {" + name + ": }}]").frames())
        .extracting(NamedFrame::identifier)
        .containsExactly(identifier);
  }

  @Test
  void aNameStaysText() throws ReflectiveOperationException {
    Kinematics arm =
        Javac.build("joints: [{axis: z, frames: {'a */ $L <b> \\u000a {@x': {xyz: [2, 0, 0]}}}]");
    assertThat(call(arm, "aLBU000aXPose", new double[1], 12)[3]).isEqualTo(2);
  }

  @Test
  void noFrameTakesAMethodOfTheClass() {
    List<String> taken = new ArrayList<>();
    for (Method method : Javac.sample("puma560").getClass().getDeclaredMethods()) {
      String frame = method.getName().replaceFirst("(Pose|Jacobian)$", "");
      if (!frame.equals(method.getName())) {
        taken.add(frame);
        assertThatThrownBy(() -> Arms.load("joints: [{axis: z, frames: {" + frame + ": }}]"))
            .hasMessageContaining(method.getName() + ", which the class has already");
      }
    }
    assertThat(taken).contains("tool");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {leftGrip: {}}           | leftGripPose, as 'left_grip' on line 2 does
          {eye: {}, eye: {}}       | eyePose, as 'eye' on line 3 does
          {2nd: {}}                | start it with a Latin or Greek letter
          {机: {}}                 | start it with a Latin or Greek letter
          [eye]                    | frames: {camera:
          {xyz: [1, 0, 0]}         | frames: {camera:
          {eye: {xzy: [1, 0, 0]}}  | did you mean 'xyz'?
          {eye: {xyz: [q2, 0, 0]}} | wrong column
          """)
  void aFaultyOneGetsItsLineAndARemedy(String frames, String remedy) {
    assertThatThrownBy(
            () ->
                Arms.load(
                    "joints:\n- {axis: z, frames: {left_grip: }}\n- {axis: z, frames: "
                        + frames
                        + "}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("arm.yaml:3:", remedy);
  }

  @Test
  void aRowMayBeCalledFramesOrHaveNothingElse() {
    assertThat(Arms.read("joints:\n- frames: {axis: z}").jointName(0)).isEqualTo("frames");
    assertThat(Arms.read("joints:\n- frames: {eye: {xyz: [1, 0, 0]}}").frames())
        .extracting(NamedFrame::name)
        .containsExactly("eye");
  }

  private static Compilation compile(Loaded loaded, String... methods) {
    Contents contents = Contents.DEFAULT.withMethods(List.of(methods)).withStandalone(true);
    return Compiler.compile(loaded.description(), contents, JavaDialect.JAVA, loaded.diagnostics());
  }

  private static double[] call(Object arm, String method, double[] q, int length)
      throws ReflectiveOperationException {
    double[] result = new double[length];
    Arrays.fill(result, Double.NaN);
    arm.getClass().getMethod(method, double[].class, double[].class).invoke(arm, q, result);
    return result;
  }

  /** Returns the Jacobian of a method for a pose, by central differences. */
  private static double[] differences(Object arm, String method, double[] q)
      throws ReflectiveOperationException {
    double step = 1e-6;
    double[] jacobian = new double[6 * q.length];
    for (int joint = 0; joint < q.length; joint++) {
      double[] moved = q.clone();
      moved[joint] = q[joint] + step;
      Pose after = Pose.fromArray(call(arm, method, moved, 12));
      moved[joint] = q[joint] - step;
      Pose before = Pose.fromArray(call(arm, method, moved, 12));
      double[] turn = after.times(before.inverse()).toArray();
      double[] change = {
        after.x() - before.x(),
        after.y() - before.y(),
        after.z() - before.z(),
        (turn[9] - turn[6]) / 2,
        (turn[2] - turn[8]) / 2,
        (turn[4] - turn[1]) / 2
      };
      for (int row = 0; row < 6; row++) {
        jacobian[row * q.length + joint] = change[row] / (2 * step);
      }
    }
    return jacobian;
  }
}
