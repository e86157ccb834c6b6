package dev.kinegen.internal.print.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.kinegen.internal.print.c.CDialect;
import dev.kinegen.internal.print.c.HeaderPrinter;
import dev.kinegen.internal.print.functions.Trial.Call;
import dev.kinegen.internal.program.Precision;
import dev.kinegen.runtime.Joint;
import dev.kinegen.testing.Arms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers in real compilers. All the arms are in one program, as two of a user's may be. */
@Tag("native")
class HeaderTest {
  private static final String STRICT =
      " -Wall -Wextra -Wshadow -Wdouble-promotion -pedantic -Werror ";
  private static final String SANITIZERS =
      "-fsanitize=address,undefined -fno-sanitize-recover=all -no-pie";
  private static final int BATCH = 37;
  private static final Map<Precision, List<Trial>> TRIALS = new EnumMap<>(Precision.class);

  private static final String START =
      """
      #include <math.h>
      #include <stdio.h>
      #include <termios.h>
      #define PI 3
      static void show(const real *values, int count) {
        for (int k = 0; k < count; k++) {
          printf("%.17g ", (double) values[k]);
        }
      }
      """;

  /** What the sketch needs of Arduino's library. On a host, it prints what a servo is told. */
  private static final String SERVO =
      """
      #include <stdio.h>
      #define PI 3.1415926535897932384626433832795
      #define degrees(radians) ((radians) * 57.29577951308232)
      struct Servo {
        void attach(int) {}
        void write(int angle) { printf("%d ", angle); }
      };
      void setup();
      int main() { setup(); }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "DOUBLE, gcc -std=c99 SANITIZED",
    "DOUBLE, clang++ -std=c++11 -x c++ SANITIZED",
    "DOUBLE, g++ -std=c++11 -x c++ -O3 -march=native -ffast-math",
    "FLOAT, clang -std=c99 SANITIZED",
    "FLOAT, gcc -std=c99 -O2 -Wfloat-conversion -Wunsuffixed-float-constants"
  })
  void everyFunctionAgreesWithTheReference(Precision precision, String compiler) throws Exception {
    StringBuilder includes = new StringBuilder();
    StringBuilder functions = new StringBuilder();
    StringBuilder main = new StringBuilder();
    List<Call> calls = new ArrayList<>();
    for (Trial trial : TRIALS.computeIfAbsent(precision, p -> Trial.all(CDialect.of(p)))) {
      includes.append(("#include \"" + write(trial) + "\"\n").repeat(2));
      functions.append("static void try_%s(void) {\n".formatted(trial.stem()));
      if (trial.arguments().length > 0) {
        functions.append(
            "%1$s_parameters p;\nif (!%1$s_init(&p, %2$s)) { return; }\n"
                .formatted(trial.stem(), numbers(trial.arguments(), precision)));
      }
      for (Call call : trial.calls()) {
        functions.append(statements(trial, call));
        calls.add(call);
      }
      functions.append(batch(trial, calls)).append("}\n");
      main.append("try_%s();\n".formatted(trial.stem()));
    }
    Files.writeString(
        folder.resolve("main.c"),
        "typedef %s real;\n%s%s%sint main(void) {\n%sreturn 0;\n}\n"
            .formatted(
                precision == Precision.FLOAT ? "float" : "double",
                START,
                includes,
                functions,
                main));
    Tool.run(folder, compiler.replace("SANITIZED", SANITIZERS) + STRICT + "main.c -lm");
    Trial.check(calls, Tool.run(folder, "./a.out"));
  }

  @ParameterizedTest
  @CsvSource({"DOUBLE, 0, 6e-16", "DOUBLE, 1, 2e-16", "FLOAT, 0, 4e-7"})
  void theSinesAreRightToRounding(Precision precision, int libm, double error) throws Exception {
    String header = write(Trial.of(Arms.sample("planar2"), CDialect.of(precision)));
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "%s"
        int main(void) {
          long double worst = 0;
          for (int i = -100000; i <= 100000; i++) {
            %s angle = i * (i %% 2 ? 7e-5 : PLANAR2_SMALL_ANGLE * 16.1e-5), c, s;
            planar2_sincos(angle, &c, &s);
            worst = fmaxl(worst, fmaxl(fabsl(c - cosl(angle)), fabsl(s - sinl(angle))));
          }
          printf("%%Lg", worst);
        }
        """
            .formatted(header, precision == Precision.FLOAT ? "float" : "double"));
    Tool.run(folder, "gcc -O2 -DPLANAR2_USE_LIBM=" + libm + " main.c -lm");
    assertThat(Double.parseDouble(Tool.run(folder, "./a.out"))).isBetween(1e-20, error);
  }

  @Test
  void refusedParametersGiveNoPoseAndNoSolution() throws Exception {
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "%s"
        int main(void) {
          arm_3_awkward_names_parameters p;
          double q[3] = {0}, xyz[3], goal[3] = {0.5, 0, 0}, solutions[12];
          printf("%%d ", arm_3_awkward_names_init(&p, 20, 10, 3, 2, 100, 0, 0));
          printf("%%d ", arm_3_awkward_names_inverse_position(&p, goal, NULL, solutions));
          printf("%%d ", arm_3_awkward_names_init(&p, INFINITY, 10, 3, 2, 100, 0, 0));
          printf("%%d ", arm_3_awkward_names_init(&p, 20, 10, 3, -2, 100, 0, 0));
          printf("%%d ", arm_3_awkward_names_inverse_position(&p, goal, NULL, solutions));
          arm_3_awkward_names_position(&p, q, xyz);
          printf("%%f", xyz[0]);
        }
        """
            .formatted(write(Trial.awkward(CDialect.of(Precision.DOUBLE)))));
    Tool.run(folder, "gcc main.c -lm");
    assertThat(Tool.run(folder, "./a.out")).matches("1 4 0 0 0 -?nan");
  }

  @Test
  void theExampleRaisesTheTool() throws Exception {
    write(Trial.of(Arms.sample("ur5e"), CDialect.of(Precision.DOUBLE)));
    Files.writeString(folder.resolve("main.c"), Tool.blocks("c.md", "c").get(0));
    Tool.run(folder, "gcc -std=c99" + STRICT + "main.c -lm");
    assertThat(Tool.run(folder, "./a.out")).isEqualTo(Tool.blocks("c.md", "text").get(0));
  }

  @Test
  void theSketchReachesItsGoalAndFitsAnUno() throws Exception {
    Trial desk = Trial.of(Tool.blocks("c.md", "yaml").get(0), CDialect.of(Precision.FLOAT));
    write(desk);
    Files.writeString(folder.resolve("Servo.h"), SERVO);
    Files.writeString(folder.resolve("sketch.cpp"), Tool.blocks("c.md", "cpp").get(0));
    Tool.run(folder, "g++ -Wall -Werror -I. sketch.cpp");
    double[] servos = Tool.numbers(Tool.run(folder, "./a.out"));
    double[] q = Arms.radians(servos[0] - 90, servos[1], servos[2] - 180);
    assertThat(desk.reference().pose(q).transformPoint(0, 0, 0))
        .containsExactly(new double[] {0.15, 0.05, 0.02}, offset(0.003));

    String avr = "avr-g++ -std=gnu++11 -mmcu=atmega328p -Os -Wall -Wextra -Werror -I. sketch.cpp";
    Tool.run(folder, avr);
    String[] sizes =
        Tool.run(folder, "avr-size a.out").lines().toList().get(1).strip().split("\\s+");
    assertThat(Integer.parseInt(sizes[0])).as("flash").isBetween(2000, 16_000);
    assertThat(Integer.parseInt(sizes[1]) + Integer.parseInt(sizes[2])).as("RAM").isLessThan(200);
  }

  private String write(Trial trial) throws IOException {
    String name = trial.stem() + "_kinematics.h";
    String header = HeaderPrinter.print(trial.arm(), trial.precision());
    assertThat(header.contains("double")).isEqualTo(trial.precision() == Precision.DOUBLE);
    Files.writeString(folder.resolve(name), header);
    return name;
  }

  /** Every array has just the promised length, so that the sanitizer sees an overrun. */
  private static String statements(Trial trial, Call call) {
    List<String> arguments =
        new ArrayList<>(trial.arguments().length > 0 ? List.of("&p") : List.of());
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (double[] input : call.inputs()) {
      arguments.add("in" + arguments.size());
      before.append(
          "volatile real %1$s_[] = {%2$s}; real %1$s[%3$s]; for (int k = 0; k < %3$s; k++) { %1$s[k] = %1$s_[k]; }\n"
              .formatted(
                  "in" + (arguments.size() - 1), numbers(input, trial.precision()), input.length));
    }
    call.outputs()
        .forEach(
            output -> {
              String name = "out" + arguments.size();
              arguments.add(name);
              before.append("real %s[%s] = {0};\n".formatted(name, output.length()));
              after.append("show(%s, %s);".formatted(name, output.length()));
            });
    String called =
        "%s_%s(%s)".formatted(trial.stem(), call.function(), String.join(", ", arguments));
    String last = arguments.get(arguments.size() - 1);
    return "{\n%s%s puts(\"\");\n}\n"
        .formatted(
            before,
            switch (call.kind()) {
              case ARRAYS -> called + "; " + after;
              case SOLUTIONS ->
                  "show(%s, %s * %s);".formatted(last, trial.reference().dof(), called);
              case LABEL -> "printf(\"%%d\", %s);".formatted(called);
            });
  }

  /** Whole blocks, one with huge angles, and a rest. */
  private static String batch(Trial trial, List<Call> calls) {
    Random random = new Random(11);
    List<Joint> joints = trial.reference().joints();
    double[][] postures =
        Stream.generate(() -> trial.posture(random)).limit(BATCH).toArray(double[][]::new);
    // The reference sums a coupling's angles as they are, so only plain joints can be huge.
    boolean isPlain = !trial.arm().description().source().text().contains("coupling");
    for (int j = 0; j < joints.size(); j++) {
      postures[17][j] *= isPlain && joints.get(j).type() == Joint.Type.REVOLUTE ? 0x1p40 : 1;
    }
    calls.add(
        new Call(
            "forward_batch",
            Trial.Kind.ARRAYS,
            List.of(),
            List.of(),
            actual -> {
              for (int i = 0; i < BATCH; i++) {
                int at = i;
                double[] pose =
                    IntStream.range(0, 12).mapToDouble(k -> actual[k * BATCH + at]).toArray();
                assertThat(Arms.gap(pose, trial.reference().pose(postures[i]).toArray()))
                    .as("pose %s of %s", i, trial.stem())
                    .isLessThan(trial.tolerance());
              }
            }));
    String columns =
        IntStream.range(0, joints.size())
            .mapToObj(j -> Stream.of(postures).mapToDouble(q -> q[j]).toArray())
            .map(column -> "{" + numbers(column, trial.precision()) + "}")
            .collect(Collectors.joining(",\n"));
    return """
    static const real columns[%2$s][%3$s] = {%4$s};
    real all[12 * %3$s], *poses[12];
    const real *q[%2$s];
    for (int j = 0; j < %2$s; j++) { q[j] = columns[j]; }
    for (int k = 0; k < 12; k++) { poses[k] = all + k * %3$s; }
    %1$s_forward_batch(%5$sq, poses, %3$s);
    show(all, 12 * %3$s);
    puts("");
    """
        .formatted(
            trial.stem(),
            joints.size(),
            BATCH,
            columns,
            trial.arguments().length > 0 ? "&p, " : "");
  }

  private static String numbers(double[] values, Precision precision) {
    return Arrays.stream(values)
        .mapToObj(
            value ->
                Double.isFinite(value)
                    ? value + (precision == Precision.FLOAT ? "f" : "")
                    : Double.isNaN(value) ? "(real) NAN" : "(real) INFINITY")
        .collect(Collectors.joining(", "));
  }
}
