package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.Configuration.Part;
import dev.kinegen.internal.derive.inverse.ConfigurationBuilder.Point;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.Optional;

/**
 * The first three joints, bringing a point beyond them to a goal before them. Turns about two
 * parallel axes preserve the height along them, and turns about two that meet preserve the distance
 * from their crossing; either leaves one equation in the remaining joint.
 */
final class Positioner {
  /** Which two axes make it solvable. */
  enum Kind {
    LAST_PARALLEL(1, "parallel"),
    FIRST_PARALLEL(0, "parallel"),
    FIRST_MEET(0, "meeting"),
    LAST_MEET(1, "meeting");

    private final int first;
    private final String relation;

    Kind(int first, String relation) {
      this.first = first;
      this.relation = relation;
    }

    String words(Geometry arm) {
      return arm.withAxisNames("axes %s and %s " + relation, first, first + 1);
    }
  }

  /** The motions of the three joints. A sliding third joint has the angle zero. */
  record Turns(Angle first, Angle second, Angle third) {}

  /** The third joint's turn, and where it leaves the point in the second joint's frame. */
  private record Forearm(Angle turn, Vector point) {}

  private final Geometry arm;
  private final InverseBuilder inverse;
  private final Subproblems solve;
  private final Vector point;
  private final Vector goal;

  /** The point is in the frame after the third joint, and the goal in that before the first. */
  Positioner(Geometry arm, InverseBuilder inverse, Vector point, Vector goal) {
    this.arm = arm;
    this.inverse = inverse;
    this.solve = inverse.solver();
    this.point = point;
    this.goal = goal;
  }

  static Optional<Kind> kindOf(Geometry arm) {
    if (!arm.types().startsWith("RR") || arm.axes() < 3) {
      return Optional.empty();
    }
    boolean turns = arm.movingAxis(2).turns();
    if (turns && arm.isParallel(2)) {
      return Optional.of(Kind.LAST_PARALLEL);
    }
    if (arm.isParallel(1)) {
      return Optional.of(Kind.FIRST_PARALLEL);
    }
    return arm.crossing(1)
        .map(unused -> Kind.FIRST_MEET)
        .or(() -> arm.crossing(2).filter(unused -> turns).map(unused -> Kind.LAST_MEET));
  }

  /** Labels the ways in which the three joints bring a point to its goal. */
  static void label(Geometry arm, Kind kind, Point centre, ConfigurationBuilder configuration) {
    switch (kind) {
      case LAST_PARALLEL -> {
        configuration.side(Part.SHOULDER, 0, centre, 1);
        configuration.elbow(configuration.on(1), 2, centre);
      }
      case FIRST_PARALLEL -> {
        configuration.elbow(configuration.on(0), 1, centre);
        if (arm.movingAxis(2).turns()) {
          configuration.side(Part.SHOULDER, 2, centre, 1);
        }
      }
      case FIRST_MEET -> {
        Point crossing = new Point(1, arm.crossing(1).orElseThrow());
        configuration.side(Part.SHOULDER, 0, centre, 1);
        if (arm.movingAxis(2).turns()) {
          configuration.elbow(crossing, 2, centre);
        } else {
          configuration.boom(2, crossing, centre);
        }
      }
      case LAST_MEET -> {
        configuration.sideOfCrossing(0, centre, new Point(2, arm.crossing(2).orElseThrow()));
        configuration.side(Part.ELBOW, 1, centre, 2);
      }
    }
  }

  /** Turns the first joint until the goal is at a height along the second joint's axis. */
  static Angle shoulder(Geometry arm, InverseBuilder inverse, Vector goal, Real height) {
    inverse.remark("Joint %s: brings the goal into the plane that joint %s sweeps.", 0, 1);
    Vector axis = arm.link(1).z();
    Real product = height.plus(axis.dot(arm.link(1).origin()));
    return inverse.answer(
        0,
        inverse
            .solver()
            .project("shoulder", axis, goal, product, inverse.lengths(), inverse.seed(0)));
  }

  Turns solve(Kind kind) {
    return switch (kind) {
      case LAST_PARALLEL -> lastParallel();
      case FIRST_PARALLEL -> firstParallel();
      case FIRST_MEET -> firstMeet();
      case LAST_MEET -> lastMeet();
    };
  }

  private Turns lastParallel() {
    Angle first = shoulder(arm, inverse, goal, arm.link(2).place(point).z());
    Pair pair = Pair.solve(inverse, 1, 2, arm.link(2), point, beyond(first));
    return new Turns(first, pair.first(), pair.second());
  }

  private Turns firstParallel() {
    inverse.remark("Joint %s: gives the goal's height along the parallel axes.", 2);
    Frame third = arm.links(1, 2);
    Vector up = third.inverse().z();
    Real height = goal.z().minus(third.origin().z());
    Forearm forearm =
        arm.movingAxis(2).turns()
            ? turned(
                solve.project("forearm", point, up, height, inverse.lengths(), inverse.seed(2)))
            : slid(height.minus(up.dot(point)).over(up.z()));
    Pair pair = Pair.solve(inverse, 0, 1, arm.link(1), forearm.point(), goal);
    return new Turns(pair.first(), pair.second(), forearm.turn());
  }

  private Turns firstMeet() {
    inverse.remark("Joint %s: gives the goal's distance from where axes %s and %s meet.", 2, 0, 1);
    Vector crossing = arm.crossing(1).orElseThrow();
    Vector centre = arm.link(2).locate(crossing);
    Real distance = goal.minus(arm.link(1).place(crossing)).length();
    Forearm forearm =
        arm.movingAxis(2).turns()
            ? turned(solve.distance("elbow", point, centre, distance, inverse.seed(2)))
            : slid(solve.slide("boom", point, centre, distance));
    Angle first = shoulder(arm, inverse, goal, forearm.point().z());
    inverse.remark("Joint %s: turns the arm onto the goal.", 1);
    Angle second = inverse.answer(1, solve.align(forearm.point(), beyond(first), inverse.seed(1)));
    return new Turns(first, second, forearm.turn());
  }

  private Turns lastMeet() {
    inverse.remark("Joint %s: gives the goal's distance from where axes %s and %s meet.", 0, 1, 2);
    Vector crossing = arm.crossing(2).orElseThrow();
    Vector centre = arm.links(1, 2).place(crossing);
    Real distance = point.minus(crossing).length();
    Angle first =
        inverse.answer(0, solve.distance("shoulder", centre, goal, distance, inverse.seed(0)));
    inverse.remark("Joint %s: brings the goal into the plane that joint %s sweeps.", 1, 2);
    Vector rest = beyond(first);
    Frame link = arm.link(2);
    Real product = point.z().plus(link.z().dot(link.origin()));
    Angle second =
        inverse.answer(
            1, solve.project("elbow", link.z(), rest, product, inverse.lengths(), inverse.seed(1)));
    inverse.remark("Joint %s: turns the forearm onto the goal.", 2);
    Angle third = solve.align(point, link.locate(second.negate().turn(rest)), inverse.seed(2));
    return new Turns(first, second, inverse.answer(2, third));
  }

  /** Returns the goal in the second joint's frame. */
  private Vector beyond(Angle first) {
    return inverse.name(arm.link(1).locate(first.negate().turn(goal)), "reach");
  }

  private Forearm turned(Angle third) {
    Angle turn = inverse.answer(2, third);
    return new Forearm(turn, arm.link(2).place(turn.turn(point)));
  }

  private Forearm slid(Real third) {
    Vector moved = point.plus(Vector.onAxis(inverse.answer(2, third)));
    return new Forearm(Angle.unit(third.number(1), third.number(0)), arm.link(2).place(moved));
  }
}
