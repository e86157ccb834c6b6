package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Value;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An arm as {@code L0 J0 L1 J1 ... Ln}: constant links between joints that turn about, or slide
 * along, their own z axis. Questions about it are answered exactly, never within a tolerance.
 */
final class Geometry {
  /** A joint; its value times {@code sign} is its motion. */
  record Mover(boolean turns, int sign) {}

  private final List<Frame> links = new ArrayList<>();
  private final List<Mover> joints = new ArrayList<>();
  private final List<double[]> specimens;

  /** A fact about parameters without values must hold for each of the specimen arguments. */
  Geometry(Chain chain, Builder builder, List<double[]> specimens) {
    this.specimens = specimens;
    Frame link = Frame.identity(builder);
    for (Motion motion : chain.motions()) {
      boolean turns = motion instanceof Motion.Turn;
      for (int sign : motion.amount().joints().values()) {
        links.add(link);
        joints.add(new Mover(turns, sign));
        link = Frame.identity(builder);
      }
      Real amount = new Real(builder, builder.of(motion.amount().constant()));
      link =
          turns
              ? link.turned(motion.axis(), Angle.of(amount))
              : link.at(link.origin().plus(link.axis(motion.axis()).times(amount)));
    }
    links.add(link);
  }

  int dof() {
    return joints.size();
  }

  Mover joint(int index) {
    return joints.get(index);
  }

  /** Returns the joints' types as letters, such as RRPR. */
  String types() {
    return joints.stream().map(joint -> joint.turns() ? "R" : "P").collect(Collectors.joining());
  }

  /** Returns the link that leads to a joint; the one after the last leads to the tool. */
  Frame link(int joint) {
    return links.get(joint);
  }

  /** Returns the product of the links {@code from} to {@code to}, with the joints between at 0. */
  Frame links(int from, int to) {
    return links.subList(from, to + 1).stream().reduce(Frame::times).orElseThrow();
  }

  /** Returns whether a joint's axis is parallel or opposed to that of the joint before. */
  boolean isParallel(int joint) {
    return vanishes(link(joint).z().x()) && vanishes(link(joint).z().y());
  }

  /** Returns the point, in a joint's frame, where its axis crosses that of the joint before. */
  Optional<Vector> crossing(int joint) {
    Frame link = link(joint);
    if (isParallel(joint) || !vanishes(link.origin().flatCross(link.z()))) {
      return Optional.empty();
    }
    Real height = link.origin().flatDot(link.z()).over(link.z().flatDot(link.z())).negate();
    return Optional.of(Vector.onAxis(height));
  }

  /** Returns the sum of all constant offsets, which sets the scale of rounding errors. */
  Real size() {
    return links.stream()
        .map(Frame::origin)
        .flatMap(origin -> Stream.of(origin.x(), origin.y(), origin.z()))
        .map(Real::abs)
        .reduce(Real::plus)
        .orElseThrow();
  }

  boolean vanishes(Real real) {
    return specimens.stream()
        .allMatch(arguments -> valueOf(real.value().node(), arguments).signum() == 0);
  }

  private static BigDecimal valueOf(Node root, double[] arguments) {
    Map<Node, BigDecimal> values = new HashMap<>();
    for (Node node : Schedule.cone(Stream.of(root))) {
      List<BigDecimal> operands = new ArrayList<>();
      for (Value operand : node.operands()) {
        BigDecimal value = Objects.requireNonNull(values.get(operand.node()));
        operands.add(operand.negated() ? value.negate() : value);
      }
      values.put(
          node,
          switch (node.op()) {
            case CONSTANT -> node.constant();
            case ARGUMENT -> new BigDecimal(arguments[node.index()]);
            default -> node.op().apply(operands);
          });
    }
    return Objects.requireNonNull(values.get(root));
  }
}
