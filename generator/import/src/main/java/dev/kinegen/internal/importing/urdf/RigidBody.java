package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.MassKeys;
import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A rigid body in some frame, in SI units, with its inertia about its centre of mass. */
record RigidBody(double mass, RealVector centre, RealMatrix inertia) {
  static final RigidBody NOTHING =
      new RigidBody(0, new ArrayRealVector(3), MatrixUtils.createRealMatrix(3, 3));

  private static final int DIGITS = 12;
  private static final double LARGEST = 1e12;

  /** Exporters write such values for a link that is only a frame. */
  private static final double SMALLEST = 1e-30;

  /** Reads an {@code <inertial>} in its link's frame, or throws a {@link Problem}. */
  static RigidBody of(Element inertial, UrdfChain.Reading reading, Diagnostics diagnostics) {
    Element tensor = inertial.first("inertia");
    if (!inertial.first("mass").has("value")) {
      throw new Problem(inertial.at(), "this <inertial> has no <mass> with a value");
    }
    double mass = number(inertial.first("mass"), "value");
    double[] entries =
        Body.ENTRIES.stream().mapToDouble(entry -> number(tensor, "i" + entry)).toArray();
    if (mass < 0 || Arrays.stream(entries, 0, 3).anyMatch(moment -> moment < 0)) {
      throw new Problem(inertial.at(), "this mass, or one of its moments, is negative");
    }
    List<String> missing =
        Body.ENTRIES.stream()
            .map(entry -> "i" + entry)
            .filter(entry -> !tensor.has(entry))
            .toList();
    if (mass > 0 && !missing.isEmpty()) {
      diagnostics.warning(
          tensor.at(),
          "this inertia has no %s, so 0 is taken; give <inertia> all six entries"
              .formatted(String.join(", ", missing)));
    }
    inertial.checkSpelling(List.of("origin"), diagnostics);
    UrdfJoint.checkOrigin(inertial, diagnostics);
    return new RigidBody(mass, NOTHING.centre, Body.tensor(entries))
        .movedBy(UrdfChain.placement(inertial.first("origin"), reading));
  }

  boolean isNothing() {
    return mass == 0 && inertia.getTrace() == 0;
  }

  /** Returns the body in another frame, in which its own frame has this pose. */
  RigidBody movedBy(Pose pose) {
    RealMatrix turn = MatrixUtils.createRealMatrix(pose.toMatrix()).getSubMatrix(0, 2, 0, 2);
    return new RigidBody(
        mass,
        turn.operate(centre).add(new ArrayRealVector(pose.transformPoint(0, 0, 0))),
        turn.multiply(inertia).multiplyTransposed(turn));
  }

  /** Combines two bodies that are given in one frame. */
  RigidBody plus(RigidBody other) {
    double sum = mass + other.mass;
    RealVector common =
        sum == 0 ? centre : centre.combine(mass / sum, other.mass / sum, other.centre);
    return new RigidBody(sum, common, about(common).add(other.about(common)));
  }

  MassKeys keys(Position at) {
    double size = inertia.getFrobeniusNorm();
    return new MassKeys(
        at,
        text(mass, mass),
        Arrays.stream(centre.toArray()).mapToObj(UrdfGeometry::length).toList(),
        Body.ENTRIES.stream()
            .map(
                entry -> text(inertia.getEntry(entry.charAt(0) - 'x', entry.charAt(1) - 'x'), size))
            .toList());
  }

  /** The parallel axis theorem. */
  private RealMatrix about(RealVector point) {
    RealVector arm = centre.subtract(point);
    return inertia.add(
        MatrixUtils.createRealIdentityMatrix(3)
            .scalarMultiply(arm.dotProduct(arm))
            .subtract(arm.outerProduct(arm))
            .scalarMultiply(mass));
  }

  /** Rounds to the digits that count beside a size, so that the noise of a rotation becomes 0. */
  private static String text(double value, double size) {
    return size < SMALLEST
        ? "0"
        : Decimals.text(
            new BigDecimal(value)
                .setScale(DIGITS - (int) Math.ceil(Math.log10(size)), RoundingMode.HALF_EVEN));
  }

  private static double number(Element part, String attribute) {
    double value = part.numbers(attribute, 0).get(0).doubleValue();
    if (Math.abs(value) > LARGEST) {
      throw new Problem(part.at(), "%s of <%s> is out of range".formatted(attribute, part.tag()));
    }
    return Math.abs(value) < SMALLEST ? 0 : value;
  }
}
