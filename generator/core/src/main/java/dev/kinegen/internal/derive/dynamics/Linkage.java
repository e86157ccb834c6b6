package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An arm as links, in the frames and with the masses that cost the least to compute with.
 *
 * @param rotors the inertia that each joint's motor adds
 * @param totalInertia the sum of the links' moments of inertia, which their rounding is in
 *     proportion to
 */
public record Linkage(List<Link> links, List<Real> rotors, Vector gravity, Real totalInertia) {
  public static Linkage of(Description arm, Builder builder) {
    Function<Exact, Real> real = value -> new Real(builder, builder.of(value));
    List<Link> links = asWritten(arm, builder);
    Real totalInertia =
        links.stream()
            .map(link -> link.inertia().tensor().trace().abs())
            .reduce(real.apply(Exact.ZERO), Real::plus);
    List<Real> rotors = new ArrayList<>();
    for (Row joint : arm.joints()) {
      Exact rotor =
          joint.drive().joint().flatMap(Row.Motor::inertia).map(Reading::amount).orElse(Exact.ZERO);
      rotors.add(real.apply(rotor).labelled("rotor" + (rotors.size() + 1)));
    }
    mergeRotors(links, rotors);
    for (int i = links.size() - 1; i > 0; i--) {
      regroup(links, i);
    }
    List<Link> finished =
        IntStream.range(0, links.size())
            .mapToObj(i -> labelled(links.get(i).withOffset(), i + 1))
            .toList();
    return new Linkage(
        finished,
        List.copyOf(rotors),
        vector(arm.gravity().stream().map(real).toList()),
        totalInertia);
  }

  int dof() {
    return rotors.size();
  }

  Builder builder() {
    return totalInertia.builder();
  }

  private static List<Link> asWritten(Description arm, Builder builder) {
    Frame identity = Frame.identity(builder);
    List<Link> links = new ArrayList<>();
    List<Chain.Section> sections = Chains.of(arm).sections();
    Frame here = identity;
    for (int part = 0; part < sections.size(); part++) {
      Row row = arm.parts().get(part);
      for (Motion motion : sections.get(part).motions()) {
        boolean turns = motion instanceof Motion.Turn;
        here =
            here.moved(
                motion.axis(), turns, new Real(builder, builder.of(motion.amount().constant())));
        if (!motion.amount().isConstant()) {
          String title =
              "Link " + (links.size() + 1) + row.name().map(name -> " (" + name + ")").orElse("");
          links.add(
              new Link(
                  title,
                  turns,
                  motion.amount().joints(),
                  here.withAxisAsZ(motion.axis()),
                  identity.heading(),
                  Inertia.none(builder)));
          here = identity.withAxisAsZ(motion.axis()).inverse();
        }
      }
      if (row.body().isPresent() && !links.isEmpty()) {
        Link last = links.get(links.size() - 1);
        links.set(
            links.size() - 1,
            last.with(last.inertia().plus(inertia(row.body().get(), builder).placed(here))));
      }
    }
    return links;
  }

  /**
   * Adds a rotor's inertia to its link where the link's spin about its axis is the joint's rate
   * alone: the first link, and a second at right angles to it.
   */
  private static void mergeRotors(List<Link> links, List<Real> rotors) {
    for (int i = 0; i < Math.min(2, links.size()); i++) {
      Link link = links.get(i);
      int joint = link.firstJoint();
      if (link.turns() && link.drive().size() == 1 && (i == 0 || link.seat().z().z().isZero())) {
        Real zero = rotors.get(joint).number(0);
        Real rotor = rotors.set(joint, zero).times(link.factor(joint).pow(-2));
        links.set(
            i,
            link.with(
                link.inertia().plus(Inertia.centred(zero, Tensor.diagonal(zero, zero, rotor)))));
      }
    }
  }

  /**
   * Moves the previous link's frame to its DH place, and regroups into that link the part of this
   * one's inertia that the joint between them does not change (Gautier and Khalil).
   */
  private static void regroup(List<Link> links, int index) {
    Frame facing = facing(links.get(index).seat());
    Link link = links.get(index).seatedAt(facing.locate(links.get(index).seat()));
    Link before = links.get(index - 1).reframed(facing);
    links.set(index, link.with(link.inertia().moved(link.turns())));
    links.set(
        index - 1,
        before.with(
            before.inertia().plus(link.inertia().unmoved(link.turns()).placed(link.seat()))));
  }

  /**
   * Returns the frame on z that is level with a seat, and whose x is at right angles to the seat's
   * axis.
   */
  private static Frame facing(Frame seat) {
    Frame level = Frame.identity(seat.builder()).at(Vector.onAxis(seat.origin().z()));
    boolean isParallel = seat.z().x().isZero() && seat.z().y().isZero();
    Vector x = isParallel ? seat.origin() : level.z().cross(seat.z());
    // A direction that depends on the constructor's arguments may turn out to be none.
    boolean pays = !x.y().isZero() && x.x().value().isConstant() && x.y().value().isConstant();
    return pays ? level.turned(Axis.Z, Angle.towards(x.x(), x.y())) : level;
  }

  private static Link labelled(Link link, int number) {
    Frame seat = link.seat();
    String name = "link" + number;
    return link.with(link.inertia().labelled(number))
        .seatedAt(
            new Frame(
                labelled(seat.x(), name + "_x"),
                labelled(seat.y(), name + "_y"),
                labelled(seat.z(), name + "_z"),
                labelled(seat.origin(), name + "_")));
  }

  /** Keeps the names from the table. */
  private static Vector labelled(Vector v, String prefix) {
    BiFunction<Real, String, Real> label =
        (value, axis) ->
            value.value().node().label().isReadable() ? value : value.labelled(prefix + axis);
    return new Vector(label.apply(v.x(), "x"), label.apply(v.y(), "y"), label.apply(v.z(), "z"));
  }

  private static Inertia inertia(Body body, Builder builder) {
    Function<Reading, Real> real = value -> new Real(builder, builder.of(value.amount()));
    List<Real> t = body.inertia().stream().map(real).toList();
    return Inertia.centred(
            real.apply(body.mass()),
            new Tensor(t.get(0), t.get(1), t.get(2), t.get(3), t.get(4), t.get(5)))
        .shifted(vector(body.centre().stream().map(real).toList()));
  }

  private static Vector vector(List<Real> xyz) {
    return new Vector(xyz.get(0), xyz.get(1), xyz.get(2));
  }
}
