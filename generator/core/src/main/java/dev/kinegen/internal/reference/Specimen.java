package dev.kinegen.internal.reference;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.runtime.Joint;
import java.util.Random;

/**
 * An arm with arbitrary but repeatable values for the parameters that have none. What holds for it
 * holds for almost all values.
 */
public final class Specimen {
  private static final int ATTEMPTS = 400;

  private final double[] arguments;
  private final ReferenceArm arm;
  private final Random random;

  private Specimen(double[] arguments, ReferenceArm arm, Random random) {
    this.arguments = arguments;
    this.arm = arm;
    this.random = random;
  }

  /** Finds values for which every constant is defined, or throws {@link InvalidInputException}. */
  public static Specimen of(Description description, long seed) {
    Random random = new Random(seed);
    Description unlimited = description.withoutLimits();
    double metre = 1 / description.units().length().size().toDouble();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double[] arguments = new double[description.free().size()];
      for (int i = 0; i < arguments.length; i++) {
        // Ordinary lengths first; then any size and sign, for values such as sqrt(l1 - 400).
        double scale = attempt < 20 ? 1 : StrictMath.pow(10, random.nextInt(7) - 3);
        double sign = attempt >= 200 && random.nextBoolean() ? -1 : 1;
        arguments[i] = sign * scale * metre * (0.2 + 0.6 * random.nextDouble());
      }
      ReferenceArm arm = new ReferenceArm(unlimited, arguments);
      if (Double.isFinite(arm.size())) {
        return new Specimen(arguments, arm, random);
      }
    }
    throw description
        .source()
        .refusal(
            description.rows().get(0).at(),
            "no values were found for the parameters at which the table is defined, so it cannot"
                + " be checked; look for a division by zero or a negative square root");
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
