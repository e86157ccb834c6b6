package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Value;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An inverse as it is being written: its inputs, its conditions and branches, and its answers. */
final class Script {

  private final Geometry arm;
  private final Builder builder;
  private final Draft draft;
  private final Map<Integer, Real> answers = new TreeMap<>();
  private final Tolerance lengths;
  private final Tolerance directions;
  private int forks;

  Script(Geometry arm, Builder builder) {
    this.arm = arm;
    this.builder = builder;
    draft = new Draft(builder);
    lengths = Tolerance.ofLengths(arm.size());
    directions = Tolerance.ofDirections(arm.size());
  }

  Tolerance lengths() {
    return lengths;
  }

  Tolerance directions() {
    return directions;
  }

  /** Returns the goal of a pose inverse, in the world frame. */
  Frame pose() {
    List<Vector> columns = new ArrayList<>();
    for (int column = 0; column < 4; column++) {
      Real[] entries = new Real[3];
      for (int row = 0; row < 3; row++) {
        String name = column == 3 ? "p" + "xyz".charAt(row) : "r" + (row + 1) + (column + 1);
        entries[row] = name(input("pose", 4 * row + column), name);
      }
      columns.add(new Vector(entries[0], entries[1], entries[2]));
    }
    return new Frame(columns.get(0), columns.get(1), columns.get(2), columns.get(3));
  }

  /** Returns the goal of a position inverse, in the world frame. */
  Vector point() {
    return name(new Vector(input("xyz", 0), input("xyz", 1), input("xyz", 2)), "goal");
  }

  /** Returns the motion that a joint keeps if the goal leaves it free. */
  Angle seed(int joint) {
    Angle seed = Angle.of(name(input("seed", joint), "seed" + (joint + 1)));
    return arm.joint(joint).sign() < 0 ? seed.negate() : seed;
  }

  /** Abandons the branch unless {@code value <= bound}; {@code failure} says what that means. */
  void require(Real value, Real bound, String failure) {
    draft.add(new Step.Require(value.value(), bound.value(), failure));
  }

  /** Returns a sign that is 1 and then, if the spread is above zero, -1. */
  Real fork(String name, Real spread) {
    Value sign = builder.branch(name, forks++);
    name(spread, name + "Spread");
    draft.add(new Step.Fork(sign.node(), spread.value()));
    return name(new Real(builder, sign), name);
  }

  /** Records a revolute joint's motion, and returns it. */
  Angle answer(int joint, Angle motion) {
    name(motion, Integer.toString(joint + 1));
    answer(joint, motion.radians());
    return motion;
  }

  /** Records a joint's motion, and returns it. */
  Real answer(int joint, Real motion) {
    answers.put(joint, name(motion.times(arm.joint(joint).sign()), "q" + (joint + 1)));
    return motion;
  }

  /** Names a direction's cosine and sine, and its coordinates if they are not the same. */
  Angle name(Angle angle, String suffix) {
    name(angle.cos(), "c" + suffix);
    name(angle.sin(), "s" + suffix);
    name(angle.x(), "x" + suffix);
    name(angle.y(), "y" + suffix);
    name(angle.scale(), "scale" + suffix);
    return angle;
  }

  Vector name(Vector vector, String name) {
    name(vector.x(), name + "X");
    name(vector.y(), name + "Y");
    name(vector.z(), name + "Z");
    return vector;
  }

  Real name(Real real, String name) {
    draft.name(real.value(), name, Name.Role.TERM);
    return real;
  }

  /** Abandons any solution that is not finite. */
  void requireFinite() {
    Real sum = answers.values().stream().reduce(Real::plus).orElseThrow();
    require(sum.abs(), sum.number(1e300), "the parameters make the arm degenerate");
  }

  int maxSolutions() {
    return 1 << forks;
  }

  /** Says what the next lines of the generated code are for. */
  void remark(String text, Object... arguments) {
    draft.remark(text, arguments);
  }

  Routine finish() {
    draft.add(new Step.Solution(answers.values().stream().map(Real::value).toList()));
    return draft.finish(Script::isSeed);
  }

  /** Seeds are rarely needed, so they wait until they are used. */
  private static boolean isSeed(Node node) {
    Node input = node.isSineOrCosine() ? node.inputs().get(0) : node;
    return input.op() == Op.INPUT && input.label().text().equals("seed");
  }

  private Real input(String array, int index) {
    return new Real(builder, builder.input(array, index));
  }
}
