package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Errors.Statistics;
import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.log.LogReader;
import dev.kinegen.internal.input.log.RangeCheck;
import dev.kinegen.internal.input.log.Wanted;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.print.calibration.CalibratedFile;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** An arm that differs a little from its description, and an instrument that measures it. */
final class SimulatedArm {
  final Description description;
  final Chain chain;

  /** The real arm's values, which a test may change further. */
  final double[] values;

  private final Random random;
  private final ReferenceArm reference;

  /** The values in these roles are off by about 1 mm or 0.1°. */
  SimulatedArm(String text, long seed, Set<Role> faulty) {
    description = Arms.read(text);
    reference = new ReferenceArm(description);
    chain = new Chain(description);
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    values = chain.nominal();
    for (Step step : chain.steps(faulty)) {
      values[step.index()] += random.nextGaussian() * (step.turns() ? 2e-3 : 1e-3);
    }
  }

  /** Puts the instrument anywhere within 3 m, and turns it anyhow. */
  SimulatedArm seenFromAnywhere() {
    chain
        .steps(Set.of(Role.INSTRUMENT))
        .forEach(step -> values[step.index()] = random.nextDouble(-3, 3));
    return this;
  }

  SimulatedArm with(String name, double change) {
    values[step(name).index()] += change;
    return this;
  }

  Step step(String name) {
    return chain.steps().stream()
        .filter(step -> step.role() != Role.START && chain.name(step).equals(name))
        .findFirst()
        .orElseThrow();
  }

  List<double[]> postures(int count) {
    return Stream.generate(() -> Arms.posture(reference, random)).limit(count).toList();
  }

  /** Returns rows of the joints and the point, and on request the quaternion. */
  List<double[]> measure(List<double[]> postures, double noise, boolean withOrientation) {
    Function<double[], Pose> real = chain.model(values);
    Supplier<Double> error = () -> noise * random.nextGaussian();
    List<double[]> rows = new ArrayList<>();
    for (double[] q : postures) {
      Pose seen =
          real.apply(q)
              .times(Pose.translation(error.get(), error.get(), error.get()))
              .times(Pose.fromRpy(3 * error.get(), 3 * error.get(), 3 * error.get()));
      double[] turn = withOrientation ? seen.toQuaternion() : new double[0];
      rows.add(MathArrays.concatenate(q, seen.transformPoint(0, 0, 0), turn));
    }
    return rows;
  }

  /** Reads rows as a log, whose first row is on line 2. */
  Measurements log(List<double[]> rows) {
    String headings =
        Stream.concat(
                IntStream.rangeClosed(1, description.dof()).mapToObj(i -> "q" + i),
                Stream.of("x", "y", "z", "qw", "qx", "qy", "qz"))
            .limit(rows.get(0).length)
            .collect(Collectors.joining(",", "", "\n"));
    String text =
        rows.stream()
            .map(row -> Arrays.toString(row).replaceAll("[\\[\\]]", ""))
            .collect(Collectors.joining("\n", headings, ""));
    Wanted wanted = Wanted.measurements(reference.joints(), Unit.RAD);
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    LogReader log = new LogReader("seen.csv", bytes, wanted, warning -> {});
    return Measurements.read(log, new RangeCheck(reference.joints(), log.joints(), warning -> {}));
  }

  Calibration calibrate(List<double[]> rows, Scope scope) {
    return Calibrator.calibrate(description, log(rows), scope);
  }

  /** Returns the mean distance from the real arm, at new postures, of the file that is written. */
  double miss(Calibration calibration) {
    Description written =
        new CalibratedFile(chain, Map.of(), calibration.size(), calibration.calibrated()).written();
    Errors errors =
        Errors.of(new ReferenceArm(written)::pose, log(measure(postures(50), 0, false)));
    return Statistics.of(errors.distances()).mean();
  }
}
