package dev.kinegen.internal.input.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.print.java.ClassPrinter;
import dev.kinegen.internal.print.java.JavaDialect;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.tasks.Answer;
import dev.kinegen.internal.tasks.CheckTask;
import dev.kinegen.internal.tasks.DescriptionFile;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.VelocitySolver;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RatingsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static final String ARM =
      """
      units: {length: mm, angle: deg}
      parameters: {speed: , torque: , brisk: 720}
      joints:
        - {type: prismatic, axis: x, max_velocity: 500, max_acceleration: 2 m, max_effort: 900}
        - {axis: z, limits: [-90, 90], max_velocity: speed, max_effort: torque/2}
        - {axis: y, flip: true, max_velocity: 3 rad, max_acceleration: brisk}
        - {axis: x}
      """;

  /** For a speed of 180 and a torque of 300. */
  private static final double[] RATINGS = {
    0.5, 2, 900, Math.PI, NONE, 150, 3, 4 * Math.PI, NONE, NONE, NONE, NONE
  };

  @Test
  void reachTheJointsInSiUnits() {
    for (Kinematics arm :
        List.of(Javac.build(ARM, 180, 300), new ReferenceArm(Arms.read(ARM), 180, 300))) {
      assertThat(
              arm.joints().stream()
                  .flatMapToDouble(
                      j -> DoubleStream.of(j.maxVelocity(), j.maxAcceleration(), j.maxEffort()))
                  .toArray())
          .containsExactly(RATINGS, within(1e-14));
    }
    assertThatThrownBy(() -> Javac.build(ARM, 180, -2))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("maxEffort of joint q2 is -1.0, but must be positive");
  }

  @Test
  void reachAStandaloneClass() throws ReflectiveOperationException {
    Object arm =
        Javac.withoutTheRuntime(Map.of("ArmKinematics", standalone(ARM)))
            .construct("arms.ArmKinematics", 180, 300);
    double[] found = new double[RATINGS.length];
    for (int i = 0; i < found.length; i++) {
      String getter = List.of("maxVelocity", "maxAcceleration", "maxEffort").get(i % 3);
      found[i] = (double) arm.getClass().getMethod(getter, int.class).invoke(arm, i / 3);
    }
    assertThat(found).containsExactly(RATINGS, within(1e-14));
    assertThat(standalone("joints: [{axis: z}]")).doesNotContain("maxVelocity");
  }

  @Test
  void aVelocitySolverStartsWithThem() {
    VelocitySolver solver = new VelocitySolver(new ReferenceArm(Arms.read(ARM), 180, 300));
    double[] qd = new double[4];
    double[] along = {2, 0, 0};
    assertThat(solver.solveLinear(new double[4], along, qd)).isCloseTo(0.25, within(1e-12));
    assertThat(qd).containsExactly(new double[] {0.5, 0, 0, 0}, within(1e-12));
    solver.setMaxRates(new double[] {NONE, 1, 1, 1});
    assertThat(solver.solveLinear(new double[4], along, qd)).isEqualTo(1);
  }

  @Test
  void arePartOfAJointsValue() {
    Joint plain = new Joint("hip", Joint.Type.REVOLUTE, -1, 1);
    Joint rated = plain.withRatings(2, NONE, 30);
    assertThat(plain)
        .isEqualTo(rated.withRatings(NONE, NONE, NONE))
        .hasToString("hip REVOLUTE [-1.0, 1.0]");
    assertThat(rated)
        .hasSameHashCodeAs(plain.withRatings(2, NONE, 30))
        .isNotIn(
            plain.withRatings(1, NONE, 30),
            plain.withRatings(2, 1, 30),
            plain.withRatings(2, NONE, 1))
        .hasToString("hip REVOLUTE [-1.0, 1.0] maxVelocity 2.0 maxEffort 30.0");
    assertThatThrownBy(() -> plain.withRatings(1, Double.NaN, 1))
        .hasMessageContaining("maxAcceleration");
  }

  @Test
  void checkShowsThem(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("arm.yaml"), ARM);
    Answer answer = CheckTask.run(new DescriptionFile(file, true, Map.of()), unused -> {});
    assertThat(answer.lines().stream().map(line -> line.replaceAll(" +", " ")))
        .contains(
            "q1 500 2000 900 N",
            "q2 speed any 0.5*torque N m",
            "q3 3 rad brisk any",
            "q4 any any any",
            "brisk = 720 deg");
    assertThat(answer.json().replaceAll("\\s", ""))
        .contains(
            "\"ratings\":[{\"maxVelocity\":0.5,", "{\"maxVelocity\":null,\"maxEffort\":null}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          max_velocity: 0                          | must be positive
          max_effort: -3                           | must be positive
          max_velocity: 3 mm                       | an angle belongs here
          max_velocity: q2                         | wrong column
          max_velocity: [1, 2]                     | write a number
          max_velocity: 180 deg/s                  | the number alone, in deg/s
          max_acceleration: 3 rad/s^2              | the number alone, in deg/s^2
          max_effort: 150 Nm                       | the number alone, in N m
          max_effort: 3 kg                         | remove the unit
          type: fixed, max_effort: 1               | no meaning in a fixed row
          coupling: {hip: 1}, max_velocity: 1      | only follows other joints
          speed: 1                                 | did you mean 'max_velocity'?
          max_accel: 1                             | did you mean 'max_acceleration'?
          torque_limit: 1                          | did you mean 'max_effort'?
          """)
  void aFaultyOneGetsItsLineAndARemedy(String keys, String remedy) {
    assertThatThrownBy(() -> Arms.load(Arms.DEGREES + "joints:\n- {name: hip}\n- {" + keys + "}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("arm.yaml:5:", remedy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"max_velocity", "MaxEffort"})
  void aRowMayStillHaveSuchAName(String name) {
    assertThat(Arms.read("joints:\n- " + name + ": {axis: z}").jointName(0)).isEqualTo(name);
  }

  private static String standalone(String text) {
    Loaded loaded = Arms.load(text);
    Contents contents = Contents.DEFAULT.withMethods(List.of()).withStandalone(true);
    return ClassPrinter.print(
        Compiler.compile(loaded.description(), contents, JavaDialect.JAVA, loaded.diagnostics()),
        "arms");
  }
}
