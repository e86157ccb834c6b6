package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.plan.Relabelling;
import dev.kinegen.internal.derive.plan.Straightened;
import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A description's masses and gravity along its straightened chain, under the names of the books.
 */
public final class NamedMasses {
  /** A body in the axes of the straightened chain. Its inertia is about its centre, by rows. */
  public record NamedBody(Exact mass, List<Exact> centre, List<Exact> inertia) {}

  /** A motion, and the bodies that are fixed in the frame after it. */
  public record Stage(Motion motion, List<NamedBody> bodies) {}

  /**
   * A body that is being moved inwards, to the last turn or joint before it.
   *
   * @param part the index of its row among the description's parts
   * @param axes where the axes of its row's frame lie in the straightened chain
   * @param centre in those axes, from the point of the chain that has been reached
   */
  private record Carried(int part, Body body, Relabelling axes, List<Exact> centre) {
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

  private final List<Exact> gravity;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Exact> rotors;

  /** With {@code numeric}, as for the chain, values stand in place of their names. */
  public NamedMasses(Description arm, Chain chain, boolean numeric) {
    this.arm = arm;
    this.numeric = numeric;
    gravity = Axis.ALL.stream().map(this::gravityAlong).toList();
    List<Straightened> sections = Straightened.of(chain);
    List<Carried> loose = new ArrayList<>();
    for (int part = sections.size() - 1; part >= 0; part--) {
      bodyOf(part, sections.get(part).end()).ifPresent(body -> loose.add(0, body));
      List<Motion> motions = sections.get(part).motions();
      for (int i = motions.size() - 1; i >= 0; i--) {
        Motion motion = motions.get(i);
        if (motion instanceof Motion.Shift && motion.amount().isConstant()) {
          stages.add(0, new Stage(motion, List.of()));
          loose.replaceAll(body -> body.shifted(motion.axis(), motion.amount().constant()));
        } else {
          stages.add(0, new Stage(motion, loose.stream().map(this::named).toList()));
          loose.clear();
        }
      }
    }
    rotors = IntStream.range(0, arm.dof()).mapToObj(this::rotor).toList();
  }

  /** Returns the whole chain, from the base outwards. */
  public List<Stage> stages() {
    return Collections.unmodifiableList(stages);
  }

  public List<Exact> gravity() {
    return gravity;
  }

  /** Returns the inertia that each joint's motor adds. */
  public List<Exact> rotors() {
    return rotors;
  }

  /** Returns the names, from the base outwards. */
  public List<Exact> names() {
    return names.values().stream().flatMap(Set::stream).toList();
  }

  /** Returns all constants in the order of {@code Izz2 + m2*l1*lc2*g}. */
  public Stream<Exact> inOrderOfFactors() {
    List<NamedBody> bodies = stages.stream().flatMap(stage -> stage.bodies().stream()).toList();
    return Stream.of(
            bodies.stream()
                .flatMap(body -> Stream.concat(body.inertia().stream(), Stream.of(body.mass()))),
            rotors.stream(),
            stages.stream().map(stage -> stage.motion().amount().constant()),
            bodies.stream().flatMap(body -> body.centre().stream()),
            gravity.stream())
        .flatMap(values -> values);
  }

  /** Returns the body of the base, a row or the tool, by its index in the description's parts. */
  private Optional<Carried> bodyOf(int part, Relabelling axes) {
    return arm.parts()
        .get(part)
        .body()
        .map(
            body ->
                new Carried(
                    part, body, axes, body.centre().stream().map(Reading::amount).toList()));
  }

  private NamedBody named(Carried carried) {
    int part = carried.part();
    String label = part > arm.rows().size() ? "_tool" : Integer.toString(part);
    Exact mass = named(carried.body().mass().amount(), "m" + label, part);
    boolean isOnOneAxis = carried.centre().stream().filter(value -> !value.isZero()).count() == 1;
    List<Exact> centre = new ArrayList<>();
    for (Axis axis : Axis.ALL) {
      int own = carried.ownAxis(axis).index();
      String name = (isOnOneAxis ? "l" : letterOf(own)) + "c" + label;
      centre.add(named(carried.centre().get(own), name, part).times(carried.sense(axis)));
    }
    List<Exact> inertia = new ArrayList<>();
    for (Axis row : Axis.ALL) {
      for (Axis column : Axis.ALL) {
        int i = carried.ownAxis(row).index();
        int j = carried.ownAxis(column).index();
        String name = "I" + letterOf(Math.min(i, j)) + letterOf(Math.max(i, j)) + label;
        inertia.add(
            named(carried.body().inertia(i, j).amount(), name, part)
                .times(carried.sense(row).multiply(carried.sense(column))));
      }
    }
    return new NamedBody(mass, centre, inertia);
  }

  private Exact rotor(int joint) {
    Row row = arm.joints().get(joint);
    return row.drive()
        .joint()
        .flatMap(Row.Motor::inertia)
        .map(inertia -> named(inertia.amount(), "Ir" + (joint + 1), arm.parts().indexOf(row)))
        .orElse(Exact.ZERO);
  }

  /** Along one axis, gravity is a positive {@code g} with a sign before it. */
  private Exact gravityAlong(Axis axis) {
    Exact value = arm.gravity().get(axis.index());
    if (arm.gravity().stream().filter(own -> !own.isZero()).count() != 1) {
      return named(value, "g_" + letterOf(axis.index()), 0);
    }
    boolean isDown = value.isKnown() && value.value().signum() < 0;
    return isDown ? named(value.negate(), "g", 0).negate() : named(value, "g", 0);
  }

  private Exact named(Exact value, String name, int part) {
    if (value.isZero()) {
      return Exact.ZERO;
    }
    Optional<BigFraction> number =
        value.fraction().filter(f -> numeric && Decimals.terminating(f).isPresent());
    if (number.isPresent()) {
      return Exact.of(number.get());
    }
    if (!value.isSymbol() && arm.parameters().contains(name)) {
      return named(value, name + "_", part);
    }
    Exact symbol = value.isSymbol() ? value : value.named(name);
    names.computeIfAbsent(part, unused -> new LinkedHashSet<>()).add(symbol);
    return symbol;
  }

  private static String letterOf(int axis) {
    return "xyz".substring(axis, axis + 1);
  }
}
