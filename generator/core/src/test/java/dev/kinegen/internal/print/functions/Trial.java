package dev.kinegen.internal.print.functions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.compilation.InterpretedArm;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Precision;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Joint;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.RandomArm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls of an arm's functions in any language, each with a check against the reference. */
record Trial(Compilation arm, double[] arguments, Precision precision) {
  /** A name that tries to leave a comment, a string or a docstring. */
  static final String HOSTILE = "C:\\users */ /* ??/ \"\"\" {{arm}} %s λ\\";

  private static final String AWKWARD =
      """
      name: 3 awkward-names
      convention: standard
      units: {length: in, angle: deg}
      parameters: {y1: , B0: , lambda: , l: , q: , int: , p: }
      joints:
        - {name: '%s', alpha: 90, d: -lambda, limits: [-q, 170], max_velocity: 90}
        - {name: dof, a: y1 + int * p, theta: 10, mass: l, com: [-3, 0, 0]}
        - {name: PI, a: B0, mass: 1, com: [-3, 0, 1], frames: {left grip: {xyz: [1, 2, 3]}}}
      """
          .formatted(HOSTILE);

  /** One joint is reduced at two scales. */
  private static final String GEARED =
      """
      name: geared
      convention: standard
      units: {length: m, angle: deg}
      joints:
        - {name: motor, a: 0.3}
        - {a: 0.2, alpha: 90, coupling: {motor: 0.37}}
        - {a: 0.1}
      """;

  /** What a function gives. */
  enum Kind {
    ARRAYS,
    SOLUTIONS,
    LABEL
  }

  /** One call. Its check takes the outputs one after another, with 12 numbers for a pose. */
  record Call(
      String function,
      Kind kind,
      List<double[]> inputs,
      List<Array> outputs,
      Consumer<double[]> check) {}

  /** Returns samples of each family, random arms, and one with awkward names. */
  static List<Trial> all(Dialect dialect) {
    List<Trial> trials = new ArrayList<>();
    Stream.of("planar2", "cobra600", "openmanipulator", "stanford", "puma560", "ur5e", "panda")
        .forEach(name -> trials.add(of(Arms.sample(name), dialect)));
    for (int seed = 1; seed <= 6; seed++) {
      RandomArm arm = new RandomArm(seed, seed, seed % 2 == 0, seed % 3 != 1);
      String text = arm.textWithMasses().replace("name: random", "name: random" + seed);
      trials.add(of(text, dialect, arm.arguments()));
    }
    trials.add(of(GEARED, dialect));
    trials.add(awkward(dialect));
    return trials;
  }

  static Trial awkward(Dialect dialect) {
    return of(AWKWARD, dialect, 20, 10, 3, 2, 100, 0.5, 2);
  }

  static Trial of(String text, Dialect dialect, double... arguments) {
    Loaded loaded = Arms.load(text);
    Compilation arm =
        Compiler.compile(
            loaded.description(),
            Contents.DEFAULT.withStandalone(true),
            dialect,
            loaded.diagnostics());
    assertThat(loaded.diagnostics().finish()).noneMatch(d -> d.message().contains("left out"));
    return new Trial(arm, arguments, dialect.precision());
  }

  /** Checks each line of a program's output against the call that printed it. */
  static void check(List<Call> calls, String output) {
    List<String> lines = output.lines().toList();
    assertThat(lines).hasSameSizeAs(calls);
    for (int i = 0; i < calls.size(); i++) {
      calls.get(i).check().accept(Tool.numbers(lines.get(i)));
    }
  }

  String stem() {
    return Names.stem(arm.description().name());
  }

  ReferenceArm reference() {
    return new ReferenceArm(arm.description(), arguments);
  }

  List<Call> calls() {
    Random random = new Random(7);
    List<Call> calls = new ArrayList<>();
    arm.methods().forEach(method -> calls.add(call(method.what(), random)));
    calls.add(limits());
    for (ClosedForm form : arm.inverses().stream().map(Compilation.Listed::what).toList()) {
      double[] q = Arms.posture(reference(), random);
      double[] goal = form.goal().goalOf(reference().pose(q));
      calls.add(inverse(form, goal, q, true));
      if (precision == Precision.DOUBLE) {
        // Most arms are singular here, where the guards are needed.
        double[] zeros = new double[q.length];
        calls.add(inverse(form, form.goal().goalOf(reference().pose(zeros)), zeros, true));
      }
      calls.add(inverse(form, changed(goal, 0, Double.NaN), q, false));
      calls.add(inverse(form, goal, changed(q, 0, Double.POSITIVE_INFINITY), false));
      if (form.goal() != GoalKind.POSITION) {
        calls.add(inverse(form, changed(goal, 4, goal[4] + 0.01), q, false));
      }
    }
    if (arm.configuration().isPresent() && arguments.length == 0) {
      InterpretedArm java =
          new InterpretedArm(
              Compiler.inverses(
                  arm.description(), Arms.load(arm.description().source().text()).diagnostics()),
              arm.description());
      for (int i = 0; i < 4; i++) {
        double[] posture = Arms.posture(reference(), random);
        double[] q = i == 0 ? changed(posture, 0, Double.NaN) : posture;
        int label = i == 0 ? -1 : java.configuration(q);
        calls.add(
            new Call(
                "configuration",
                Kind.LABEL,
                List.of(q),
                List.of(),
                actual -> assertThat(actual).as(stem()).containsExactly(label)));
      }
    }
    return calls;
  }

  /** Returns a posture of numbers that this precision holds exactly. */
  double[] posture(Random random) {
    return Arrays.stream(Arms.posture(reference(), random)).map(precision::round).toArray();
  }

  double tolerance() {
    return (precision == Precision.FLOAT ? 2e-6 : 1e-12) * (1 + reference().size());
  }

  private Call call(Method method, Random random) {
    List<double[]> inputs = method.inputs().stream().map(unused -> posture(random)).toList();
    List<double[]> expected = method.outputs().stream().map(a -> new double[a.length()]).toList();
    double scale =
        method
            .reference()
            .compute(
                reference(),
                Stream.concat(inputs.stream(), expected.stream()).toArray(double[][]::new));
    double[] flat = expected.stream().flatMapToDouble(Arrays::stream).toArray();
    double largest = Arms.gap(flat, new double[flat.length]);
    return new Call(
        Names.function(method.name()),
        Kind.ARRAYS,
        inputs,
        method.outputs(),
        actual -> {
          assertThat(actual).hasSameSizeAs(flat);
          if (Double.isFinite(scale)) {
            assertThat(Arms.gap(actual, flat))
                .as("%s of %s", method.name(), stem())
                .isLessThan(tolerance() * scale * (1 + largest));
          }
        });
  }

  private Call limits() {
    List<Joint> joints = reference().joints();
    double[] expected =
        Stream.concat(joints.stream().map(Joint::lower), joints.stream().map(Joint::upper))
            .mapToDouble(Double::doubleValue)
            .toArray();
    return new Call(
        "limits",
        Kind.ARRAYS,
        List.of(),
        List.of(new Array("lower", joints.size()), new Array("upper", joints.size())),
        actual ->
            assertThat(IntStream.range(0, expected.length))
                .as("the limits of %s", stem())
                .allMatch(
                    i -> actual[i] == expected[i] || Math.abs(actual[i] - expected[i]) < 1e-6));
  }

  private Call inverse(ClosedForm form, double[] goal, double[] seed, boolean isSolvable) {
    int dof = seed.length;
    return new Call(
        Names.function(form.method()),
        Kind.SOLUTIONS,
        List.of(goal, seed),
        List.of(new Array("solutions", form.maxSolutions() * dof)),
        actual -> {
          assertThat(actual.length > 0).as("%s of %s", form.method(), stem()).isEqualTo(isSolvable);
          for (int at = 0; at < actual.length; at += dof) {
            double[] reached =
                form.goal().goalOf(reference().pose(Arrays.copyOfRange(actual, at, at + dof)));
            assertThat(Arms.gap(reached, goal))
                .as("%s of %s", form.method(), stem())
                .isLessThan(precision == Precision.FLOAT ? 1e-4 : 1e-9);
          }
        });
  }

  private static double[] changed(double[] values, int index, double value) {
    double[] copy = values.clone();
    copy[index] = value;
    return copy;
  }
}
