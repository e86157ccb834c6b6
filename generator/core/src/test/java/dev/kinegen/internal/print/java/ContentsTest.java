package dev.kinegen.internal.print.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.Options;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.runtime.Dynamics;
import dev.kinegen.runtime.ForwardKinematics;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes with a choice of methods, and classes without the runtime. */
class ContentsTest {
  private static final Contents STANDALONE = Contents.DEFAULT.withStandalone(true);

  @ParameterizedTest
  @CsvSource({
    "forward, ForwardKinematics",
    "jacobianRate forwardBatch gravityTorques, ForwardKinematics",
    "position frames jacobian toolJacobian forwardWithJacobian forwardBatch, ForwardKinematics",
    "position frames jacobian toolJacobian forwardWithJacobian forwardBatch jacobianRate,"
        + " Kinematics",
    "gravityTorques inverseDynamics massMatrix forwardDynamics, ForwardKinematics Dynamics"
  })
  void hasTheChosenMethodsAndTheInterfacesThatTheyFill(String methods, String interfaces) {
    String[] chosen = methods.split(" ", -1);
    Object arm = build(Arms.sample("puma560"), only(chosen));
    String implied = "name dof joints forward" + (arm instanceof Dynamics ? " gravityVector" : "");
    assertThat(publicMethods(arm).map(Method::getName))
        .hasSameElementsAs(List.of((implied + " " + methods).split(" ", -1)));
    assertThat(Stream.of(arm.getClass().getInterfaces()).map(Class::getSimpleName))
        .containsExactly(interfaces.split(" ", -1));
  }

  @Test
  void theInverseAloneFindsAPostureAgain() {
    Object arm = build(Arms.sample("ur5e"), only("inverse"));
    double[] q = {0.1, -1.2, 1.4, 0.3, 0.5, 0.2};
    double[] solutions = new double[48];
    int count = ((PoseInverse) arm).inverse(((ForwardKinematics) arm).pose(q).toArray(), solutions);
    assertThat(
            IntStream.range(0, count)
                .mapToObj(i -> Arrays.copyOfRange(solutions, 6 * i, 6 * i + 6)))
        .anyMatch(solution -> Arms.gap(solution, q) < 1e-9);
  }

  @Test
  void thePoseAloneIsShort() {
    assertThat(source(Arms.sample("ur5e"), only("forward")).lines()).hasSizeLessThanOrEqualTo(140);
  }

  @Test
  void everyMethodCanBeChosen() {
    assertThat(Arms.compile(Arms.sample("puma560")).methods())
        .filteredOn(method -> !method.what().name().equals("gravityVector"))
        .allSatisfy(
            method ->
                assertThat(only(method.what().name()).includes(method.what().name())).isTrue());
    assertThatThrownBy(() -> Options.DEFAULT.withMethods("speed"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("use some of: forward, position");
  }

  @ParameterizedTest
  @CsvSource({"massMatrix, no row has a mass", "inverse, no closed-form inverse"})
  void warnsOfAChosenMethodThatTheArmLacks(String method, String warning) {
    Loaded loaded = Arms.load(Arms.sample("manseur-doty"));
    Compilation arm =
        Compiler.compile(
            loaded.description(), only(method), JavaDialect.JAVA, loaded.diagnostics());
    assertThat(loaded.diagnostics().finish())
        .singleElement()
        .asString()
        .contains("warning", warning);
    assertThat(arm.summary()).doesNotContain("all inverse solutions");
  }

  @Test
  void pointMassesGetNoWarningWithoutForwardDynamics() {
    Loaded loaded =
        Arms.load(Arms.DEGREES + "joints: [{a: 1, mass: 1, com: [-0.5, 0, 0]}, {a: 1}]");
    Compiler.compile(
        loaded.description(), only("gravityTorques"), JavaDialect.JAVA, loaded.diagnostics());
    assertThat(loaded.diagnostics().finish()).noneMatch(d -> d.message().contains("singular"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar2", "puma560", "panda"})
  void aStandaloneClassGivesTheSameBits(String name) throws ReflectiveOperationException {
    Kinematics usual = Javac.sample(name);
    Object lone = build(Arms.sample(name), STANDALONE);
    assertThat(lone.getClass().getInterfaces()).isEmpty();
    List<Method> methods =
        publicMethods(usual)
            .filter(
                method ->
                    method.getParameterCount() > 1
                        && Stream.of(method.getParameterTypes()).allMatch(double[].class::equals))
            .toList();
    assertThat(methods).hasSizeGreaterThanOrEqualTo(9);
    Random random = new Random(1);
    for (Method method : methods) {
      Method twin = lone.getClass().getMethod(method.getName(), method.getParameterTypes());
      for (double size : new double[] {1, 1e7}) {
        double[][] expected =
            arguments(usual, method, random.doubles(usual.dof(), -size, size).toArray());
        double[][] actual = Stream.of(expected).map(double[]::clone).toArray(double[][]::new);
        assertThat(twin.invoke(lone, (Object[]) actual))
            .isEqualTo(method.invoke(usual, (Object[]) expected));
        assertThat(actual).as("%s", method).isDeepEqualTo(expected);
      }
    }
  }

  @Test
  void aStandaloneClassChecksItsArgumentsAndHasItsLimits() throws ReflectiveOperationException {
    String text =
        Arms.DEGREES + "parameters: [limits]\njoints: [{a: 1}, {type: prismatic, max: 2*limits}]";
    Object arm = build(text, STANDALONE, 0.25);
    assertThat(arm.getClass().getMethod("upperLimit", int.class).invoke(arm, 1)).isEqualTo(0.5);
    assertThat(arm.getClass().getMethod("lowerLimit", int.class).invoke(arm, 1))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    Method forward = arm.getClass().getMethod("forward", double[].class, double[].class);
    assertThatThrownBy(() -> forward.invoke(arm, new double[3], new double[12]))
        .cause()
        .hasMessageContaining("q has length 3");
    assertThatThrownBy(() -> build(text, STANDALONE, Double.NaN))
        .hasMessageContaining("must be finite");
  }

  @Test
  void aStandaloneClassCarriesOnlyWhatItUses() {
    assertThat(source(Arms.sample("ur5e"), only("forward").withStandalone(true)))
        .contains("double sinReduced(")
        .doesNotContain("ARCTANGENTS", "isPose", "Scratch", "import ");
    assertThat(
            source(
                Arms.DEGREES + "joints: [{type: prismatic}]", only("forward").withStandalone(true)))
        .doesNotContain("Trig");
  }

  @Test
  void aStandaloneClassCarriesTheScratchOfALongMethod() throws ReflectiveOperationException {
    String text = Arms.sample("ur5e");
    Loaded loaded = Arms.load(text);
    Dialect spilling =
        new Dialect(
            JavaDialect.JAVA.reserved(),
            JavaDialect.JAVA.isForbidden(),
            Optional.of(new Dialect.SizeLimits(part -> false, 20, 20, 0)));
    String source =
        ClassPrinter.print(
            Compiler.compile(
                loaded.description(),
                only("forward").withStandalone(true),
                spilling,
                loaded.diagnostics()),
            "arms");
    assertThat(source).contains("class Scratch");
    Object arm =
        Javac.withoutTheRuntime(Map.of("Ur5eKinematics", source)).construct("arms.Ur5eKinematics");
    double[] q = new Random(2).doubles(6).toArray();
    double[] pose = new double[12];
    arm.getClass().getMethod("forward", double[].class, double[].class).invoke(arm, q, pose);
    assertThat(Arms.gap(pose, Arms.pose(text, q))).isLessThan(1e-14);
  }

  @ParameterizedTest
  @CsvSource({
    "part, -3, false, 'the mass of the tool, from part, is -3.0 kg'",
    "part, -3, true, 'the mass of the tool, from part, is -3.0 kg'",
    "-part, 3, false, 'the mass of the tool, from part, is -3.0 kg'",
    "link - 2*part, 3, true, 'the mass of the tool, from link and part, is -4.0 kg'",
    "link / part, 0, false, 'the mass of the tool, from link and part, is Infinity'",
    "part, NaN, true, part is NaN"
  })
  void aConstructorRefusesAMassThatNoBodyHas(
      String mass, double part, boolean isStandalone, String message) {
    String text =
        Arms.DEGREES
            + "parameters: [link, part]\njoints: [{a: 1, mass: link}]\ntool: {mass: %s}"
                .formatted(mass);
    assertThatThrownBy(() -> build(text, Contents.DEFAULT.withStandalone(isStandalone), 2, part))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aNegativeArgumentIsTakenIfEveryMassIsPositive() {
    String text = Arms.DEGREES + "parameters: [extra]\njoints: [{a: 1, mass: 5 + extra}]";
    double[] matrix = new double[1];
    ((Dynamics) build(text, Contents.DEFAULT, -3)).massMatrix(new double[1], matrix);
    assertThat(matrix).containsExactly(2);
    assertThatThrownBy(() -> build(text, Contents.DEFAULT, -6))
        .hasMessageStartingWith("the mass of row 1, from extra, is -1.0 kg");
  }

  /** Returns a goal or a posture, then postures for the other inputs, then room for the outputs. */
  private static double[][] arguments(Kinematics arm, Method method, double[] q) {
    double[][] arrays = new double[method.getParameterCount()][];
    int outputs = method.getName().equals("forwardWithJacobian") ? 2 : 1;
    Arrays.setAll(arrays, i -> i < arrays.length - outputs ? q.clone() : new double[100]);
    Pose goal = arm.pose(q);
    if (method.getName().equals("inverse")) {
      arrays[0] = goal.toArray();
    } else if (method.getName().equals("inversePosition")) {
      arrays[0] = goal.transformPoint(0, 0, 0);
    }
    return arrays;
  }

  private static Stream<Method> publicMethods(Object arm) {
    return Stream.of(arm.getClass().getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::toString));
  }

  private static Contents only(String... methods) {
    return Contents.DEFAULT.withMethods(List.of(methods));
  }

  private static String source(String text, Contents contents) {
    Loaded loaded = Arms.load(text);
    return ClassPrinter.print(
        Compiler.compile(loaded.description(), contents, JavaDialect.JAVA, loaded.diagnostics()),
        "arms");
  }

  private static Object build(String text, Contents contents, double... arguments) {
    String name = ClassNames.of(Arms.read(text).name());
    Map<String, String> sources = Map.of(name, source(text, contents));
    return (contents.isStandalone() ? Javac.withoutTheRuntime(sources) : new Javac(sources))
        .construct("arms." + name, arguments);
  }
}
