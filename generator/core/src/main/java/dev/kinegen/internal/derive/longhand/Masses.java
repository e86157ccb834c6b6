package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.derive.plan.Relabelling;
import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;

/** A description's masses and gravity, under the names that books give them. */
final class Masses {
  /**
   * A body on its way to the joint that carries it.
   *
   * @param part the index of its row among the description's parts
   * @param axes where the axes of its row's frame lie in the straightened chain
   * @param centre in those axes, from the point of the chain that has been reached
   */
  record Carried(int part, Body body, Relabelling axes, List<Exact> centre) {
    Carried shifted(Axis along, Exact length) {
      List<Exact> further = new ArrayList<>(centre);
      Axis own = ownAxis(along);
      further.set(own.index(), length.times(sense(along)).plus(centre.get(own.index())));
      return new Carried(part, body, axes, further);
    }

    private Axis ownAxis(Axis straightened) {
      return Axis.ALL.stream()
          .filter(own -> axes.of(own).axis() == straightened)
          .findFirst()
          .orElseThrow();
    }

    private BigFraction sense(Axis straightened) {
      return new BigFraction(axes.of(ownAxis(straightened)).sign());
    }
  }

  private final Description arm;
  private final boolean numeric;

  /** The names given so far, by the part that they belong to; gravity is the base's. */
  private final SortedMap<Integer, Set<Exact>> names = new TreeMap<>();

  Masses(Description arm, boolean numeric) {
    this.arm = arm;
    this.numeric = numeric;
  }

  List<Exact> names() {
    return names.values().stream().flatMap(Set::stream).toList();
  }

  /** Returns the body of the base, a row or the tool, by its index in the description's parts. */
  Optional<Carried> bodyOf(int part, Relabelling axes) {

    return arm.parts()
        .get(part)
        .body()
        .map(
            body ->
                new Carried(
                    part, body, axes, body.centre().stream().map(Reading::amount).toList()));
  }

  Composite add(Carried carried, Composite others) {
    int part = carried.part();
    String label = part > arm.rows().size() ? "_tool" : Integer.toString(part);
    Expansion mass = named(carried.body().mass().amount(), "m" + label, part);
    boolean isOnOneAxis = carried.centre().stream().filter(value -> !value.isZero()).count() == 1;
    Triple centre =
        Triple.of(
            axis -> {
              Axis own = carried.ownAxis(axis);
              String name = (isOnOneAxis ? "l" : letterOf(own.index())) + "c" + label;
              return named(carried.centre().get(own.index()), name, part)
                  .times(carried.sense(axis));
            });
    InertiaTensor inertia =
        InertiaTensor.of(
            (row, column) -> {
              int i = carried.ownAxis(row).index();
              int j = carried.ownAxis(column).index();
              String name = "I" + letterOf(Math.min(i, j)) + letterOf(Math.max(i, j)) + label;
              return named(carried.body().inertia(i, j).amount(), name, part)
                  .times(carried.sense(row).multiply(carried.sense(column)));
            });
    return others.plus(mass, centre, inertia);
  }

  Expansion rotor(int joint) {
    Row row = arm.joints().get(joint);
    return row.drive()
        .joint()
        .flatMap(Row.Motor::inertia)
        .map(inertia -> named(inertia.amount(), "Ir" + (joint + 1), arm.parts().indexOf(row)))
        .orElse(Expansion.ZERO);
  }

  /** Along one axis, gravity is a positive {@code g} with a sign before it. */
  Triple gravity() {
    boolean isOnOneAxis = arm.gravity().stream().filter(value -> !value.isZero()).count() == 1;
    return Triple.of(
        axis -> {
          Exact value = arm.gravity().get(axis.index());
          if (!isOnOneAxis) {
            return named(value, "g_" + letterOf(axis.index()), 0);
          }
          boolean isDown = value.isKnown() && value.value().signum() < 0;
          return isDown ? named(value.negate(), "g", 0).negate() : named(value, "g", 0);
        });
  }

  private Expansion named(Exact value, String name, int part) {
    if (value.isZero()) {
      return Expansion.ZERO;
    }
    Optional<BigFraction> number =
        value.fraction().filter(f -> numeric && Decimals.terminating(f).isPresent());
    if (number.isPresent()) {
      return Expansion.of(number.get());
    }
    if (!value.isSymbol() && arm.parameters().contains(name)) {
      return named(value, name + "_", part);
    }
    Exact symbol = value.isSymbol() ? value : value.named(name);
    names.computeIfAbsent(part, unused -> new LinkedHashSet<>()).add(symbol);
    return Expansion.of(symbol);
  }

  private static String letterOf(int axis) {
    return "xyz".substring(axis, axis + 1);
  }
}
