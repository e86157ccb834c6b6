package dev.kinegen.internal.tasks;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Evaluator;
import dev.kinegen.internal.input.value.Syntax;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.ValueParser;
import dev.kinegen.runtime.Joint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lengths and angles as they are typed on the command line: metres, and radians or degrees. */
record Numbers(boolean degrees) {
  /** Reads a number, or a value such as {@code pi/2} or {@code 40mm}, as metres or radians. */
  double read(String text, Dimension dimension) {
    if (text.startsWith("--")) {
      throw new MisuseException("unknown option " + Source.quote(text));
    }
    try {
      Syntax syntax = ValueParser.parse(Tree.Scalar.plain(Position.START, text), name -> false);
      if (!syntax.names().isEmpty()) {
        throw new Problem(Position.START, "it is not a number; write one such as 0.5 or pi/2");
      }
      // A joint may have turned further than any angle in a table.
      if (!degrees && text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")) {
        return Double.parseDouble(text);
      }
      Evaluator evaluator = new Evaluator(new Units(Unit.M, angleUnit()));
      return evaluator.read(syntax, Position.START, dimension).amount().toDouble();
    } catch (Problem problem) {
      throw new MisuseException("cannot read " + Source.quote(text) + ": " + problem.getMessage());
    }
  }

  /** Reads the three values of an option. */
  double[] readThree(String option, List<String> texts, Dimension dimension) {
    if (texts.size() != 3) {
      throw new MisuseException(
          "%s takes three values, once, and %s given".formatted(option, given(texts)));
    }
    return texts.stream().mapToDouble(text -> read(text, dimension)).toArray();
  }

  double[] readJoints(List<String> texts, List<Joint> joints) {
    texts.stream()
        .filter(text -> text.startsWith("--"))
        .forEach(text -> read(text, Dimension.ANGLE));
    if (texts.size() != joints.size()) {
      throw new MisuseException(
          "give one value for each joint: the arm has %s, and %s given"
              .formatted(joints.size(), given(texts)));
    }
    return IntStream.range(0, joints.size())
        .mapToDouble(i -> read(texts.get(i), dimensionOf(joints.get(i))))
        .toArray();
  }

  /**
   * Returns a warning if these angles were probably meant in degrees: they hold one such as 30 or
   * -135.
   */
  List<String> warnings(Stream<String> angles) {
    boolean lookLikeDegrees =
        angles
            .filter(text -> text.matches("[-+]?\\d{2,3}"))
            .mapToInt(text -> Math.abs(Integer.parseInt(text)))
            .anyMatch(size -> size >= 15 && size <= 360 && size % 15 == 0);
    return !degrees && lookLikeDegrees
        ? List.of("the angles are read as radians; add --deg if they are degrees")
        : List.of();
  }

  /** Returns radians in the unit of the output. */
  double[] angles(double... radians) {
    return degrees ? Arrays.stream(radians).map(Math::toDegrees).toArray() : radians;
  }

  double[] joints(double[] q, List<Joint> joints) {
    double[] angles = angles(q);
    return IntStream.range(0, q.length)
        .mapToDouble(i -> dimensionOf(joints.get(i)) == Dimension.ANGLE ? angles[i] : q[i])
        .toArray();
  }

  Unit angleUnit() {
    return degrees ? Unit.DEG : Unit.RAD;
  }

  Unit unitOf(Joint joint) {
    return dimensionOf(joint) == Dimension.ANGLE ? angleUnit() : Unit.M;
  }

  static Dimension dimensionOf(Joint joint) {
    return joint.type() == Joint.Type.REVOLUTE ? Dimension.ANGLE : Dimension.LENGTH;
  }

  private static String given(List<String> texts) {
    return texts.size() + (texts.size() == 1 ? " was" : " were");
  }
}
