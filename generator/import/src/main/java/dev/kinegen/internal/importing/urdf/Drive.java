package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Vocabulary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What moves a joint: {@code factor} times the leader's value, plus {@code offset}. A joint that
 * mimics none is its own leader.
 */
record Drive(UrdfJoint leader, BigDecimal factor, BigDecimal offset) {
  private static final int MOST_STEPS = 64;

  /** Bounds the search for a misspelt leader, which every joint of a large file may ask for. */
  private static final int MOST_COMPARED = 200;

  private static final double LARGEST = 1e3;
  private static final double SMALLEST = 1e-9;

  /** Follows a joint's mimics to the one that is driven, or throws a {@link Problem}. */
  private static Drive followed(UrdfJoint joint, Urdf urdf) {
    Drive drive = new Drive(joint, BigDecimal.ONE, BigDecimal.ZERO);
    Set<String> seen = new HashSet<>();
    while (drive.leader.mimics()) {
      if (!seen.add(drive.leader.child()) || seen.size() > MOST_STEPS) {
        throw new Problem(
            joint.at(),
            "the mimics of joint %s lead to no joint that is driven; remove the <mimic> of the one that is"
                .formatted(Source.quote(joint.name())));
      }
      drive = drive.through(drive.leader.element().first("mimic"), urdf);
    }
    return drive;
  }

  /** Returns what moves a joint off the chain. One whose mimic means nothing is its own leader. */
  static Drive offChain(UrdfJoint joint, Urdf urdf) {
    try {
      return followed(joint, urdf);
    } catch (Problem meaningless) {
      return new Drive(joint, BigDecimal.ONE, BigDecimal.ZERO);
    }
  }

  /** Returns what moves a joint of the chain, or throws a {@link Problem}. */
  static Drive of(UrdfJoint joint, Urdf urdf) {
    Drive drive = followed(joint, urdf);
    if (drive.moves() && drive.leader.slides() != joint.slides()) {
      throw new Problem(
          joint.element().first("mimic").at(),
          "the %s joint %s mimics the %s joint %s, and a coupling joins joints of one type; remove the <mimic>, or choose --base and --tip on one side of it"
              .formatted(
                  joint.type(),
                  Source.quote(joint.name()),
                  drive.leader.type(),
                  Source.quote(drive.leader.name())));
    }
    return drive;
  }

  boolean moves() {
    return leader.moves() && factor.signum() != 0;
  }

  private Drive through(Element mimic, Urdf urdf) {
    BigDecimal multiplier = mimic.numbers("multiplier", 1).get(0);
    BigDecimal shift = mimic.numbers("offset", 0).get(0);
    Drive next =
        new Drive(
            named(mimic, urdf),
            factor.multiply(multiplier, MathContext.DECIMAL128),
            offset.add(factor.multiply(shift), MathContext.DECIMAL128));
    double size = Math.abs(next.factor.doubleValue());
    if (Math.max(size, Math.abs(next.offset.doubleValue())) > LARGEST
        || (size < SMALLEST && next.factor.signum() != 0)) {
      throw new Problem(
          mimic.at(), "the multiplier or the offset of this <mimic> is out of range; check them");
    }
    return next;
  }

  private static UrdfJoint named(Element mimic, Urdf urdf) {
    String name = mimic.text("joint");
    List<UrdfJoint> found = urdf.jointsCalled(name);
    if (found.size() > 1) {
      throw new Problem(
          found.get(1).at(),
          "two joints are called " + Source.quote(name) + ", and a third mimics that; rename one");
    }
    if (found.isEmpty()) {
      throw new Problem(
          mimic.at(),
          "there is no joint %s to mimic; %s"
              .formatted(
                  Source.quote(name),
                  Vocabulary.nearest(
                          name,
                          urdf.joints().stream().limit(MOST_COMPARED).map(UrdfJoint::name).toList())
                      .map(near -> "did you mean " + Source.quote(near) + "?")
                      .orElse("name the leader, or remove the <mimic>")));
    }
    if (!found.get(0).canLead()) {
      throw new Problem(
          mimic.at(),
          "the joint %s is of the type %s, so it has no value to mimic; name another, or remove the <mimic>"
              .formatted(Source.quote(name), Source.quote(found.get(0).type())));
    }
    return found.get(0);
  }
}
