package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.Configuration.Part;
import dev.kinegen.internal.derive.inverse.ConfigurationBuilder.Point;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Up to three pivots and slides in one plane, with or without a turret under them and a roll after
 * them: elevators, telescopes, cylindrical arms, hobby arms and palletizers.
 *
 * <p>The turret brings the goal into the plane, the goal's orientation gives the tip's tilt in it,
 * and the members reach the point.
 */
final class PlanarChain implements Family {
  @Override
  public Optional<Recipe> match(Geometry arm, GoalKind goal) {
    for (int rolls = 0; rolls <= (goal == GoalKind.POSE ? 1 : 0); rolls++) {
      for (int turrets = 0; turrets <= 1 && turrets + rolls < arm.axes(); turrets++) {
        boolean hasTurret = turrets == 1;
        boolean hasRoll = rolls == 1;
        Optional<Solver> solver =
            Plane.of(arm, turrets, arm.axes() - rolls)
                .map(plane -> new Solver(arm, goal, plane, hasTurret, hasRoll))
                .filter(Solver::fits);
        if (solver.isPresent()) {
          return solver.map(found -> new Recipe(found.name(), found::solve, found::label));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A direction that the tip carries, and what the goal asks of it.
   *
   * @param carried in the plane's frame, at zero
   * @param wanted in the frame before the turret; for a pitch, the world's z
   */
  private record Aim(Vector carried, Vector wanted) {}

  private record Solver(
      Geometry arm, GoalKind kind, Plane plane, boolean hasTurret, boolean hasRoll) {
    boolean fits() {
      return (!hasTurret || (arm.movingAxis(0).turns() && arm.isOffZ(plane.frame().z())))
          && (!hasRoll || (arm.movingAxis(arm.axes() - 1).turns() && arm.isOffZ(plane.tip().z())))
          && reaching() <= 2;
    }

    String name() {
      String members =
          plane.members().stream()
              .map(member -> member instanceof Plane.Pivot ? "pivot" : "slide")
              .collect(Collectors.joining(", "));
      return (hasTurret ? "turret, " : "") + members + (hasRoll ? ", roll" : "");
    }

    void solve(InverseBuilder inverse) {
      Frame base = hasTurret ? arm.link(0) : Frame.identity(arm.link(0).builder());
      Vector point =
          inverse.nameForReaders(
              kind == GoalKind.POSE ? goal(inverse, base).origin() : base.locate(inverse.point()));
      Angle level = Angle.unit(point.x().number(1), point.x().number(0));
      Angle turret = hasTurret ? inverse.answer(0, turret(inverse, base, point)) : level;
      Vector flat = inverse.name(plane.frame().locate(turret.negate().turn(point)).flat(), "reach");
      PlaneReach members = new PlaneReach(inverse);
      Angle tilt = level;
      if (knowsTilt()) {
        tilt =
            plane.staysLevel(arm)
                ? level
                : tilt(inverse, aim(inverse, base), turret, members.seedTilt(plane));
        members.reachTilted(plane, tilt, flat);
      } else {
        members.reach(plane.members(), plane.tip().origin().flat(), flat);
      }
      if (hasRoll) {
        inverse.remark("Joint %s: what is left of the rotation.", arm.axes() - 1);
        inverse.answer(
            arm.axes() - 1,
            plane
                .tip()
                .locate(plane.frame().locate(goal(inverse, base).undo(turret)).undo(tilt))
                .heading());
      }
      if (!hasTurret || reaching() < 2 || arm.axes() != kind.conditions() || hasRoll) {
        inverse.markOverdetermined();
      }
    }

    /** The last pivot gives the tilt, and the other members bring it to its place. */
    void label(ConfigurationBuilder configuration) {
      List<Plane.Pivot> pivots = plane.pivots();
      List<Plane.Member> others = new ArrayList<>(plane.members());
      if (pivots.isEmpty()) {
        if (hasTurret && hasRoll) {
          int second = others.size() > 1 ? others.get(1).axis() : 0;
          configuration.sideOfSlides(
              configuration.on(arm.axes() - 1), others.get(0).axis(), second);
        }
        return;
      }
      Plane.Pivot last = pivots.get(pivots.size() - 1);
      others.remove(last);
      Point wrist = configuration.on(last.axis());
      if (pivots.size() == 3) {
        configuration.elbow(configuration.on(pivots.get(0).axis()), pivots.get(1).axis(), wrist);
      } else if (pivots.size() == 2 && others.remove(pivots.get(0)) && !others.isEmpty()) {
        configuration.boom(others.get(0).axis(), configuration.on(pivots.get(0).axis()), wrist);
      }
      if (hasTurret && hasRoll) {
        // Both turns of the turret share the point of the roll's axis that is nearest the pivot.
        Vector roll = plane.tip().z();
        Real along =
            last.centre().minus(plane.tip().origin()).flatDot(roll).over(roll.flatDot(roll));
        configuration.side(
            Part.SHOULDER,
            0,
            new Point(arm.axes() - 1, Vector.onAxis(along)),
            pivots.get(0).axis());
      }
    }

    private boolean knowsTilt() {
      return !plane.pivots().isEmpty() && (kind != GoalKind.POSITION || plane.staysLevel(arm));
    }

    /** Returns how many members are left to reach the point. */
    private int reaching() {
      return plane.members().size() - (knowsTilt() ? 1 : 0);
    }

    /** Returns the goal for the plane's tip, which a roll turns about its z. */
    private Frame goal(InverseBuilder inverse, Frame base) {
      return base.locate(
          hasRoll ? inverse.pose().times(arm.link(arm.axes()).inverse()) : inverse.pose());
    }

    private Aim aim(InverseBuilder inverse, Frame base) {
      Frame axes = Frame.identity(base.builder());
      if (kind != GoalKind.POSE) {
        return new Aim(
            plane.tip().rotate(inverse.toolAxis()),
            base.unrotate(kind == GoalKind.PITCHED ? axes.z() : inverse.direction()));
      }
      Vector carried = hasRoll ? plane.tip().z() : axes.x();
      return new Aim(
          carried, goal(inverse, base).rotate(hasRoll ? axes.z() : plane.tip().unrotate(carried)));
    }

    /**
     * Motion in the plane changes neither the tip's nor its aim's component along the normal.
     * Either gives the turret's angle; the one with the larger discriminant is better conditioned.
     */
    private Angle turret(InverseBuilder inverse, Frame base, Vector point) {
      inverse.remark("Joint %s: turns the arm's plane onto the goal.", 0);
      Subproblems solve = inverse.solver();
      Vector normal = plane.frame().z();
      if (kind == GoalKind.POSE && !hasRoll) {
        Vector wanted =
            goal(inverse, base).rotate(plane.tip().unrotate(Frame.identity(base.builder()).z()));
        return solve.align(normal, wanted, inverse.seed(0));
      }
      Vector atZero = plane.frame().place(plane.tip().origin());
      boolean isOnCircle = inverse.isForReaders() && keepsRadius();
      if (isOnCircle && !arm.vanishes(atZero.flatDot(atZero))) {
        return solve.align(atZero, point, inverse.seed(0));
      }
      Vector fixed = point;
      Real height = normal.dot(plane.frame().origin()).plus(plane.tip().origin().z());
      if (kind == GoalKind.POSE || kind == GoalKind.POINTING) {
        Aim aim = aim(inverse, base);
        if (isOnCircle) {
          return solve.project(
              "turret",
              normal,
              aim.wanted(),
              aim.carried().z(),
              inverse.directions(),
              inverse.seed(0));
        }
        Real size = inverse.lengths().size();
        Vector other = aim.wanted().times(size);
        Real otherHeight = aim.carried().z().times(size);
        Real margin =
            inverse.name(
                discriminant(normal, point, height).minus(discriminant(normal, other, otherHeight)),
                "pointIsSharper");
        Real zero = size.number(0);
        fixed =
            new Vector(
                margin.ifAbove(zero, point.x(), other.x()),
                margin.ifAbove(zero, point.y(), other.y()),
                margin.ifAbove(zero, point.z(), other.z()));
        height = margin.ifAbove(zero, height, otherHeight);
      }
      return solve.project("turret", normal, fixed, height, inverse.lengths(), inverse.seed(0));
    }

    /**
     * Returns whether the tip stays at one distance from the turret's axis. The plane is then
     * tangent to the point's circle, a double root that only the guarded subproblems can solve.
     */
    private boolean keepsRadius() {
      Plane.Member last = plane.members().get(plane.members().size() - 1);
      return plane.members().stream()
          .allMatch(
              member ->
                  member instanceof Plane.Pivot pivot
                      ? pivot.equals(last)
                          && arm.vanishes(
                              plane.tip().origin().flat().minus(pivot.centre()).taxicab())
                      : arm.senseOf(plane.frame().rotate(((Plane.Slide) member).direction())) != 0);
    }

    private static Real discriminant(Vector normal, Vector fixed, Real height) {
      return normal
          .flatDot(normal)
          .times(fixed.flatDot(fixed))
          .minus(height.minus(normal.z().times(fixed.z())).squared());
    }

    private Angle tilt(InverseBuilder inverse, Aim aim, Angle turret, Angle ifFree) {
      inverse.remark("The tilt: the sum of the pivots' turns.");
      Subproblems solve = inverse.solver();
      Vector wanted = plane.frame().unrotate(turret.negate().turn(aim.wanted()));
      return inverse.name(
          kind == GoalKind.PITCHED
              ? solve.project(
                  "tilt", aim.carried(), wanted, inverse.rise(), inverse.directions(), ifFree)
              : solve.align(aim.carried(), wanted, ifFree),
          "Tilt");
    }
  }
}
