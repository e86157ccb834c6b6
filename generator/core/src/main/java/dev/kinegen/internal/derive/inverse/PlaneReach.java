package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.Plane.Member;
import dev.kinegen.internal.derive.inverse.Plane.Pivot;
import dev.kinegen.internal.derive.inverse.Plane.Slide;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.List;

/** Brings a point to a goal with the members of a {@link Plane}. All vectors are flat. */
final class PlaneReach {
  private final InverseBuilder inverse;
  private final Subproblems solve;

  PlaneReach(InverseBuilder inverse) {
    this.inverse = inverse;
    this.solve = inverse.solver();
  }

  /** Returns the tilt that a plane's members give its tip at the seed. */
  Angle seedTilt(Plane plane) {
    return plane.pivots().stream().map(this::seed).reduce(Angle::plus).orElseThrow();
  }

  /**
   * With the tip's tilt known, the last pivot only has to be brought to its place, and the slides
   * beyond it have known directions, as if they came first.
   */
  void reachTilted(Plane plane, Angle tilt, Vector goal) {
    Pivot last = plane.pivots().get(plane.pivots().size() - 1);
    int index = plane.members().indexOf(last);
    List<Member> others = new ArrayList<>();
    for (Member beyond : plane.members().subList(index + 1, plane.members().size())) {
      others.add(new Slide(beyond.axis(), tilt.turn(((Slide) beyond).direction())));
    }
    others.addAll(plane.members().subList(0, index));
    Vector place = goal.minus(tilt.turn(plane.tip().origin().flat().minus(last.centre())));
    Angle before = reach(others, last.centre(), inverse.name(place, "wrist"));
    inverse.remark("Joint %s: what is left of the tilt.", last.axis());
    answer(last, tilt.plus(before.negate()));
  }

  /** Takes at most two members, and returns the sum of their turns. */
  Angle reach(List<Member> members, Vector point, Vector goal) {
    Angle none = Angle.unit(goal.x().number(1), goal.x().number(0));
    if (members.isEmpty()) {
      return none;
    }
    Member last = members.get(members.size() - 1);
    if (members.get(0) instanceof Pivot first) {
      Vector lever = point.minus(first.centre());
      Vector wanted = goal.minus(first.centre());
      if (last instanceof Slide slide) {
        return turn(first, extend(slide, lever, wanted.flatLength()), wanted);
      }
      return last.equals(first)
          ? turn(first, lever, wanted)
          : twoPivots(first, (Pivot) last, lever, wanted);
    }
    Slide first = (Slide) members.get(0);
    if (last instanceof Pivot pivot) {
      return lift(first, pivot, point.minus(pivot.centre()), goal.minus(pivot.centre()));
    }
    Vector travel = goal.minus(point);
    slide((Slide) last, last.equals(first) ? travel : cross(first, (Slide) last, travel));
    return none;
  }

  private Angle turn(Pivot pivot, Vector lever, Vector wanted) {
    inverse.remark("Joint %s: turns the arm onto the goal.", pivot.axis());
    return answer(pivot, solve.align(lever, wanted, seed(pivot)));
  }

  private Angle twoPivots(Pivot shoulder, Pivot elbow, Vector lever, Vector wanted) {
    inverse.remark(
        "Joint %s: the triangle of the two links gives the distance to the goal.", elbow.axis());
    Vector back = shoulder.centre().minus(elbow.centre());
    Vector forearm = lever.plus(back);
    Angle elbowTurn =
        answer(elbow, solve.distance("elbow", forearm, back, wanted.flatLength(), seed(elbow)));
    return turn(shoulder, elbowTurn.turn(forearm).minus(back), wanted).plus(elbowTurn);
  }

  /** Returns the lever once a slide has given it a length. */
  private Vector extend(Slide slide, Vector lever, Real length) {
    inverse.remark("Joint %s: slides out to the goal's distance.", slide.axis());
    Vector along =
        new Vector(
            lever.flatCross(slide.direction()), length.number(0), lever.flatDot(slide.direction()));
    Real travel = solve.slide("boom", along, Vector.onAxis(length.number(0)), length);
    return lever.plus(slide.direction().times(inverse.answer(slide.axis(), travel)));
  }

  private Angle lift(Slide slide, Pivot pivot, Vector lever, Vector wanted) {
    inverse.remark("Joint %s: reaches as far from the slide as the goal is.", pivot.axis());
    Vector u = slide.direction();
    Vector across = new Vector(u.y().negate(), u.x(), u.z());
    Angle turn =
        answer(
            pivot,
            solve.project(
                "arm", lever, across, wanted.flatDot(across), inverse.lengths(), seed(pivot)));
    slide(slide, wanted.minus(turn.turn(lever)));
    return turn;
  }

  /**
   * Moves the first of two slides, which stays at its seed if they are parallel; returns what is
   * left.
   */
  private Vector cross(Slide first, Slide second, Vector travel) {
    inverse.remark("Joint %s: covers what joint %s cannot.", first.axis(), second.axis());
    Real sine = first.direction().flatCross(second.direction());
    Real share =
        sine.abs()
            .ifAbove(
                inverse.directions().slack(),
                travel.flatCross(second.direction()).over(sine),
                inverse.seedMotion(first.axis()));
    return travel.minus(first.direction().times(inverse.answer(first.axis(), share)));
  }

  private void slide(Slide slide, Vector travel) {
    inverse.remark("Joint %s: slides the rest of the way.", slide.axis());
    inverse.answer(slide.axis(), travel.flatDot(slide.direction()));
  }

  private Angle answer(Pivot pivot, Angle turn) {
    return pivot.sense() < 0
        ? inverse.answer(pivot.axis(), turn.negate()).negate()
        : inverse.answer(pivot.axis(), turn);
  }

  private Angle seed(Pivot pivot) {
    return pivot.sense() < 0 ? inverse.seed(pivot.axis()).negate() : inverse.seed(pivot.axis());
  }
}
