package dev.kinegen.internal.check;

import dev.kinegen.internal.derive.batch.Batch;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.exact.Doubles;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Rating;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Procedure;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Precision;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.SampleValues;
import dev.kinegen.runtime.BatchTable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Runs a class's listings at seeded values against the reference, before anything is written. */
public final class SelfCheck {
  private static final int POSTURES = 6;

  /** Enough poses for a batch to go through the loops. */
  private static final int LONG_BATCH = 100;

  private static final int ROUND_TRIPS = 24;

  /**
   * Computes a method's outputs on the reference arm. The arrays are the method's own, in order.
   */
  @FunctionalInterface
  public interface Reference {
    /**
     * Returns the factor by which their tolerance exceeds a pose's; infinity if they are too
     * ill-conditioned to compare.
     */
    double compute(ReferenceArm arm, double[][] arrays);
  }

  private final Description description;
  private final Accuracy accuracy;
  private final SampleValues samples;
  private final ListingInterpreter interpreter;

  public SelfCheck(Description description, Construction construction, Precision precision) {
    this.description = description;
    accuracy = Accuracy.of(precision);
    samples = SampleValues.of(description, 3);
    interpreter = new ListingInterpreter(construction, precision, samples.arguments());
  }

  /** Throws {@link InvalidInputException} unless a method agrees with its reference. */
  public void verify(
      String name,
      List<Array> inputs,
      List<Array> outputs,
      Procedure procedure,
      Reference reference) {
    for (int i = 0; i < POSTURES; i++) {
      Map<String, double[]> arrays = new LinkedHashMap<>();
      inputs.forEach(input -> arrays.put(input.name(), samples.nextPosture()));
      double scale =
          1
              + samples.arm().size()
              + arrays.values().stream().mapToDouble(SelfCheck::largest).max().orElse(0);
      outputs.forEach(output -> arrays.put(output.name(), unwritten(output.length())));
      double[][] references =
          arrays.values().stream().map(double[]::clone).toArray(double[][]::new);
      double sensitivity = reference.compute(samples.arm(), references);
      interpreter.run(procedure, arrays);
      int index = 0;
      for (double[] actual : arrays.values()) {
        double[] expected = references[index++];
        if (sensitivity < Double.POSITIVE_INFINITY) {
          require(
              name,
              gap(actual, expected),
              accuracy.results() * sensitivity * (scale + largest(expected)));
        }
      }
    }
  }

  /** Throws {@link InvalidInputException} unless the runtime's loops give a table's poses. */
  public void verifyBatch(Batch batch, Procedure constants) {
    double[] values = unwritten(batch.array().length());
    interpreter.run(constants, Map.of(batch.array().name(), values));
    double[][] postures =
        Stream.generate(samples::nextPosture).limit(LONG_BATCH).toArray(double[][]::new);
    double[][] poses = new double[12][LONG_BATCH];
    double[][] joints = MatrixUtils.createRealMatrix(postures).transpose().getData();
    new BatchTable(description.dof(), batch.table(values))
        .run(samples.arm(), joints, poses, 0, LONG_BATCH);
    RealMatrix found = MatrixUtils.createRealMatrix(poses);
    for (int i = 0; i < POSTURES; i++) {
      double[] expected = samples.arm().pose(postures[i]).toArray();
      require(
          "forwardBatch",
          gap(found.getColumn(i), expected),
          accuracy.results()
              * (1 + samples.arm().size() + largest(postures[i]) + largest(expected)));
    }
  }

  /**
   * Throws {@link InvalidInputException} unless the constructor gives each joint its limits and
   * ratings.
   */
  public void verifyLimits() {
    for (int i = 0; i < description.dof(); i++) {
      Row joint = description.joints().get(i);
      Construction.Limits<Double> actual = interpreter.limits(i);
      verifyLimit("limits", joint.lower(), actual.lower());
      verifyLimit("limits", joint.upper(), actual.upper());
      for (Rating rating : Rating.values()) {
        verifyLimit(
            rating.key(),
            Optional.ofNullable(joint.ratings().get(rating)),
            Optional.ofNullable(actual.ratings().get(rating)));
      }
    }
  }

  private void verifyLimit(String name, Optional<Reading> stated, Optional<Double> actual) {
    ToDoubleFunction<Exact> number = Doubles.at(samples.arguments());
    double expected = stated.map(limit -> number.applyAsDouble(limit.amount())).orElse(Double.NaN);
    if (Double.isFinite(expected)) {
      require(
          name,
          Math.abs(actual.orElse(Double.NaN) - expected),
          accuracy.results() * (1 + Math.abs(expected)));
    }
  }

  /** Returns whether every solution gives its goal back, and the original is among them. */
  public boolean roundTrips(ClosedForm form, Procedure inverse) {
    ReferenceArm arm = samples.arm();
    double tolerance = accuracy.goals() * Math.max(1, arm.size() / accuracy.sizeForGoals());
    Function<double[], double[]> reached = q -> form.goal().goalOf(arm.pose(q));
    // A joint that is geared up must start nearer, or another winding would be nearest the seed.
    double gearing =
        description.rows().stream()
            .flatMap(row -> row.drive().factors().values().stream())
            .mapToDouble(factor -> Math.abs(factor.doubleValue()))
            .reduce(1, Math::max);
    double offset = Math.min(accuracy.seedOffset(), 0.1 / gearing);
    int misses = 0;
    for (int i = 0; i < ROUND_TRIPS && misses <= accuracy.misses(); i++) {
      double[] q = samples.nextPosture();
      double[] goal = reached.apply(q);
      // The seed is close to q, but far enough that returning it would fail the check.
      double[] seed =
          IntStream.range(0, q.length)
              .mapToDouble(j -> q[j] + (form.held().orElse(-1) == j ? 0 : offset))
              .toArray();
      List<double[]> solutions =
          interpreter.run(inverse, Map.of(form.goal().array().name(), goal, "seed", seed));
      if (!solutions.stream().allMatch(s -> gap(reached.apply(s), goal) <= tolerance)
          || solutions.stream().noneMatch(s -> gap(s, q) <= offset * accuracy.sameSolution())) {
        misses++;
      }
    }
    return misses <= accuracy.misses();
  }

  /**
   * Returns whether a pose's solutions have different labels, and, for six joints, the bits change
   * with the sign of the Jacobian's determinant.
   */
  public boolean tellsApart(Configuration configuration, Procedure labels, Procedure inverse) {
    ToIntFunction<double[]> label =
        q -> configuration.labelOf(interpreter.run(labels, Map.of("q", q)).get(0));
    Set<Boolean> parities = new HashSet<>();
    for (int i = 0; i < POSTURES; i++) {
      double[] q = samples.nextPosture();
      List<double[]> solutions =
          interpreter.run(inverse, Map.of("pose", samples.arm().pose(q).toArray(), "seed", q));
      if (solutions.stream().mapToInt(label).distinct().count() < solutions.size()) {
        return false;
      }
      for (double[] solution : q.length == 6 ? solutions : List.<double[]>of()) {
        double determinant = determinant(solution);
        // Where two solutions have met, its sign is rounding.
        if (Math.abs(determinant) > accuracy.results() * Math.pow(samples.arm().size() / 10, 3)) {
          parities.add(
              (determinant < 0) == (Integer.bitCount(label.applyAsInt(solution)) % 2 == 0));
        }
      }
    }
    return parities.size() <= 1;
  }

  private double determinant(double[] q) {
    double[] j = new double[36];
    samples.arm().jacobian(q, j);
    double[][] rows =
        IntStream.range(0, 6)
            .mapToObj(row -> Arrays.copyOfRange(j, 6 * row, 6 * row + 6))
            .toArray(double[][]::new);
    return new LUDecomposition(MatrixUtils.createRealMatrix(rows), 0).getDeterminant();
  }

  private void require(String name, double gap, double tolerance) {
    if (!(gap <= tolerance)) {
      throw description
          .source()
          .refusal(
              description.rows().get(0).at(),
              ("the derived %s differs from a plain computation by %s, so nothing is"
                      + " written; this is a fault in kinegen: please report it with this file")
                  .formatted(name, gap));
    }
  }

  /** Returns an array of huge values, so that an entry left unwritten fails the check. */
  private static double[] unwritten(int length) {
    return DoubleStream.generate(() -> 1e300).limit(length).toArray();
  }

  private static double largest(double[] values) {
    return DoubleStream.of(values).filter(Double::isFinite).map(Math::abs).reduce(0, Math::max);
  }

  /** Returns the largest difference; NaN if one side alone has a NaN. */
  private static double gap(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Double.isNaN(a[i]) && Double.isNaN(b[i]) ? 0 : Math.abs(a[i] - b[i]))
        .reduce(0, Math::max);
  }
}
