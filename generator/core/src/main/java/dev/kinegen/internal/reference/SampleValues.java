package dev.kinegen.internal.reference;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.runtime.Joint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * An arm with arbitrary but repeatable values for the parameters that have none. What holds for it
 * holds for almost all values.
 */
public final class SampleValues {
  private static final int ATTEMPTS = 400;
  private static final int VARIED = 32;

  private final double[] arguments;
  private final ReferenceArm arm;
  private final Random random;

  private SampleValues(double[] arguments, ReferenceArm arm, Random random) {
    this.arguments = arguments;
    this.arm = arm;
    this.random = random;
  }

  /** Finds values for which every constant is defined, or throws {@link InvalidInputException}. */
  public static SampleValues of(Description description, long seed) {
    Random random = new Random(seed);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // Ordinary lengths first; then any size and sign, for values such as sqrt(l1 - 400).
      Optional<SampleValues> found = attempt(description, random, attempt >= 20, attempt >= 200);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw description
        .source()
        .refusal(
            description.rows().get(0).at(),
            "no values were found for the parameters at which the table is defined, so it cannot"
                + " be checked; look for a division by zero or a negative square root");
  }

  /**
   * Returns the samples that a property of the arm must hold for. Two ordinary ones do for most
   * tables, but a root or an arctangent of a parameter can change its form with the parameter's
   * sign or size.
   */
  public static List<SampleValues> varied(Description description) {
    List<SampleValues> samples = new ArrayList<>(List.of(of(description, 1), of(description, 2)));
    Random random = new Random(0);
    boolean isSmooth =
        description.parts().stream()
            .flatMap(row -> row.layout().values().stream())
            .allMatch(value -> isSmooth(value.amount()));
    for (int attempt = 0; !isSmooth && attempt < ATTEMPTS && samples.size() < VARIED; attempt++) {
      attempt(description, random, attempt % 3 > 0, true).ifPresent(samples::add);
    }
    return samples;
  }

  private static Optional<SampleValues> attempt(
      Description description, Random random, boolean anySize, boolean anySign) {
    double metre = 1 / description.units().length().size().toDouble();
    double[] arguments = new double[description.free().size()];
    for (int i = 0; i < arguments.length; i++) {
      double scale = anySize ? StrictMath.pow(10, random.nextInt(7) - 3) : 1;
      double sign = anySign && random.nextBoolean() ? -1 : 1;
      arguments[i] = sign * scale * metre * (0.2 + 0.6 * random.nextDouble());
    }
    ReferenceArm arm = new ReferenceArm(description.withoutLimits(), arguments);
    return Optional.of(new SampleValues(arguments, arm, random))
        .filter(unused -> Double.isFinite(arm.size()));
  }

  /** Returns false if a root or an arctangent depends on a parameter without a value. */
  private static boolean isSmooth(Exact value) {
    Set<Atom> seen = new HashSet<>();
    Deque<Atom> pending = new ArrayDeque<>(value.terms().keySet());
    while (!pending.isEmpty()) {
      Atom atom = pending.pop();
      if (atom.known() != null || !seen.add(atom)) {
        continue;
      }
      if (atom instanceof Atom.Call call) {
        if (call.operation() == Atom.Operation.SQRT || call.operation() == Atom.Operation.ATAN2) {
          return false;
        }
        call.arguments().forEach(argument -> pending.addAll(argument.terms().keySet()));
      } else if (atom instanceof Atom.Named named) {
        pending.addAll(named.value().terms().keySet());
      }
    }
    return true;
  }

  public double[] arguments() {
    return arguments.clone();
  }

  public ReferenceArm arm() {
    return arm;
  }

  /** Returns the next joint values, without regard to limits. */
  public double[] nextPosture() {
    double travel = arm.size() > 0 ? arm.size() : 1;
    return arm.joints().stream()
        .mapToDouble(
            joint ->
                (2 * random.nextDouble() - 1)
                    * (joint.type() == Joint.Type.REVOLUTE ? Math.PI : travel))
        .toArray();
  }
}
