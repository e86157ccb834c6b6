package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.program.algebra.Axis;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Bodies taken as one, about the origin of a frame and in its axes.
 *
 * @param moment the mass times its centre
 * @param parts the inertia, in parts that have yet to be turned about {@code axis}, by their
 *     angles. Putting that off while the axes are parallel gives {@code c23²} for a square of
 *     brackets.
 */
record Composite(Expansion mass, Triple moment, Axis axis, Map<Expansion, InertiaTensor> parts) {
  static final Composite NOTHING = new Composite(Expansion.ZERO, Triple.ZERO, Axis.Z, Map.of());

  InertiaTensor inertia() {
    return parts.entrySet().stream()
        .map(part -> part.getValue().turned(axis, part.getKey()))
        .reduce(InertiaTensor.ZERO, InertiaTensor::plus);
  }

  /** Adds a body, whose inertia is about its own centre. */
  Composite plus(Expansion otherMass, Triple centre, InertiaTensor own) {
    Triple otherMoment = centre.map(otherMass::times);
    return new Composite(
        otherMass.plus(mass),
        otherMoment.plus(moment),
        axis,
        partsWith(own.plus(InertiaTensor.across(otherMoment, centre))));
  }

  /** The parallel-axis theorem. */
  Composite shifted(Triple step) {
    Triple moved = step.map(mass::times).plus(moment);
    return new Composite(
        mass, moved, axis, partsWith(InertiaTensor.across(moved.plus(moment), step)));
  }

  /** Turns about {@link #axis}. */
  Composite turned(Expansion angle) {
    Map<Expansion, InertiaTensor> later = new LinkedHashMap<>();
    parts.forEach((own, part) -> later.put(angle.plus(own), part));
    return new Composite(mass, moment.turned(axis, angle), axis, later);
  }

  /** Returns the same bodies, ready to turn about another axis. */
  Composite about(Axis other) {
    return new Composite(mass, moment, other, Map.of(Expansion.ZERO, inertia()));
  }

  Composite map(UnaryOperator<Expansion> change) {
    Map<Expansion, InertiaTensor> changed = new LinkedHashMap<>(parts);
    changed.replaceAll((angle, part) -> part.map(change));
    return new Composite(change.apply(mass), moment.map(change), axis, changed);
  }

  private Map<Expansion, InertiaTensor> partsWith(InertiaTensor more) {
    Map<Expansion, InertiaTensor> all = new LinkedHashMap<>(Map.of(Expansion.ZERO, more));
    parts.forEach((angle, part) -> all.merge(angle, part, InertiaTensor::plus));
    return all;
  }
}
