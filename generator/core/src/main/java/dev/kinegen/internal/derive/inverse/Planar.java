package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.ConfigurationBuilder.Point;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Two or three turns about parallel axes, and at most one slide along them: planar arms and SCARAs.
 * The slide commutes with everything, so it only sets the height.
 */
final class Planar implements Family {
  @Override
  public Optional<Recipe> match(Geometry arm, GoalKind goal) {
    List<Integer> turns =
        IntStream.range(0, arm.axes()).filter(i -> arm.movingAxis(i).turns()).boxed().toList();
    int slides = arm.axes() - turns.size();
    if (goal != (turns.size() == 3 ? GoalKind.POSE : GoalKind.POSITION)
        || slides > 1
        || turns.size() < 2
        || turns.size() > 3
        || !IntStream.range(1, arm.axes()).allMatch(arm::isParallel)) {
      return Optional.empty();
    }
    boolean hasWrist = turns.size() == 3;
    String name =
        slides == 0
            ? "planar " + (hasWrist ? "three" : "two") + "-link arm"
            : hasWrist ? "SCARA" : "SCARA without a wrist";
    return Optional.of(
        new Recipe(
            name,
            hasWrist
                ? inverse -> solvePose(arm, turns, inverse)
                : inverse -> solvePosition(arm, turns, inverse),
            configuration -> label(arm, turns, configuration)));
  }

  private static void label(Geometry arm, List<Integer> turns, ConfigurationBuilder configuration) {
    Point end =
        turns.size() == 3
            ? configuration.on(turns.get(2))
            : new Point(turns.get(1), arm.links(turns.get(1) + 1, arm.axes()).origin());
    configuration.elbow(configuration.on(turns.get(0)), turns.get(1), end);
  }

  private static void solvePosition(Geometry arm, List<Integer> turns, InverseBuilder inverse) {
    Vector goal = inverse.nameForReaders(arm.links(0, turns.get(0)).locate(inverse.point()));
    reach(arm, turns, arm.links(turns.get(1) + 1, arm.axes()).origin(), goal, inverse);
  }

  private static void solvePose(Geometry arm, List<Integer> turns, InverseBuilder inverse) {
    Frame upper = arm.links(turns.get(0) + 1, turns.get(1));
    Frame lower = arm.links(turns.get(1) + 1, turns.get(2));
    Frame goal =
        arm.links(0, turns.get(0))
            .locate(inverse.pose().times(arm.links(turns.get(2) + 1, arm.axes()).inverse()));
    Real upright = goal.z().z().times(upper.times(lower).z().z());
    inverse.require(goal.z().flatLength(), inverse.directions().slack(), "the tool cannot tilt");
    inverse.require(upright.negate(), upright.number(0), "the tool cannot turn over");
    if (inverse.isForReaders()) {
      goal = level(arm, turns, goal.x().flat(), upper.times(lower).z(), inverse);
    } else {
      inverse.name(goal.origin(), "wrist");
    }
    Pair pair = reach(arm, turns, lower.origin(), goal.origin(), inverse);
    inverse.remark("Joint %s: what is left of the heading.", turns.get(2));
    if (inverse.isForReaders()) {
      Real heading = goal.heading().radians();
      inverse.answer(
          turns.get(2), after(after(heading, pair.first(), upper), pair.second(), lower));
    } else {
      inverse.answer(
          turns.get(2),
          lower.locate(upper.locate(goal.undo(pair.first())).undo(pair.second())).heading());
    }
  }

  /** Returns the goal of the last turn as books have it: its axis {@code z} is a constant. */
  private static Frame level(
      Geometry arm, List<Integer> turns, Vector x, Vector z, InverseBuilder inverse) {
    Frame axes = new Frame(x, z.cross(x), z, arm.links(0, turns.get(0)).locate(inverse.point()));
    Vector wrist =
        axes.origin().minus(axes.rotate(arm.links(turns.get(2) + 1, arm.axes()).origin()));
    inverse.nameForReaders(wrist.flat());
    return axes.at(wrist);
  }

  /** Returns what is left of a heading after a turn and a link, which may turn the axis over. */
  private static Real after(Real heading, Angle turn, Frame link) {
    return heading.minus(turn.radians()).minus(link.heading().radians()).times(link.z().z());
  }

  /** Brings a point beyond the second turn to a goal in the frame of the first. */
  private static Pair reach(
      Geometry arm, List<Integer> turns, Vector point, Vector goal, InverseBuilder inverse) {
    Frame link = arm.links(turns.get(0) + 1, turns.get(1));
    Real rise = goal.z().minus(link.place(point).z());
    OptionalInt slide = IntStream.range(0, arm.axes()).filter(i -> !turns.contains(i)).findFirst();
    if (slide.isPresent()) {
      Real direction = arm.links(0, slide.getAsInt()).z().dot(arm.links(0, turns.get(0)).z());
      inverse.answer(slide.getAsInt(), rise.times(direction));
    } else {
      inverse.require(rise.abs(), inverse.lengths().slack(), "out of the arm's plane");
    }
    return Pair.solve(inverse, turns.get(0), turns.get(1), link, point, goal);
  }
}
