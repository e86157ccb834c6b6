package dev.kinegen.cli;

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
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.ParameterException;

/** Lengths and angles as they are typed and printed: metres, and radians or degrees. */
record Numbers(boolean degrees, Function<String, ParameterException> misuse) {
  /** Reads a number, or a value such as {@code pi/2} or {@code 40mm}, as metres or radians. */
  double read(String text, Dimension dimension) {
    if (text.startsWith("--")) {
      throw misuse.apply("unknown option " + Source.quote(text));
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
      Evaluator evaluator = new Evaluator(new Units(Unit.M, degrees ? Unit.DEG : Unit.RAD));
      return evaluator.read(syntax, Position.START, dimension).amount().toDouble();
    } catch (Problem problem) {
      throw misuse.apply("cannot read " + Source.quote(text) + ": " + problem.getMessage());
    }
  }

  double[] read(List<String> texts, Dimension dimension) {
    return texts.stream().mapToDouble(text -> read(text, dimension)).toArray();
  }

  double[] readJoints(List<String> texts, List<Joint> joints) {
    texts.stream()
        .filter(text -> text.startsWith("--"))
        .forEach(text -> read(text, Dimension.ANGLE));
    if (texts.size() != joints.size()) {
      throw misuse.apply(
          "give one value for each joint: the arm has %s, and %s were given"
              .formatted(joints.size(), texts.size()));
    }
    return IntStream.range(0, joints.size())
        .mapToDouble(
            i -> read(texts.get(i), turns(joints.get(i)) ? Dimension.ANGLE : Dimension.LENGTH))
        .toArray();
  }

  /**
   * Returns whether these angles were probably meant in degrees: they hold one such as 30 or -135.
   */
  boolean lookLikeDegrees(List<String> texts) {
    return !degrees
        && texts.stream()
            .filter(text -> text.matches("[-+]?\\d{2,3}"))
            .mapToInt(text -> Math.abs(Integer.parseInt(text)))
            .anyMatch(size -> size >= 15 && size <= 360 && size % 15 == 0);
  }

  /** Returns radians in the unit of the output. */
  double[] angles(double[] radians) {
    return degrees ? Arrays.stream(radians).map(Math::toDegrees).toArray() : radians;
  }

  double[] joints(double[] q, List<Joint> joints) {
    double[] angles = angles(q);
    return IntStream.range(0, q.length)
        .mapToDouble(i -> turns(joints.get(i)) ? angles[i] : q[i])
        .toArray();
  }

  String angleUnit() {
    return degrees ? "deg" : "rad";
  }

  static boolean turns(Joint joint) {
    return joint.type() == Joint.Type.REVOLUTE;
  }

  /** Returns numbers in columns, with enough decimals to be typed in again. */
  static String row(double... values) {
    return Arrays.stream(values)
        .mapToObj(
            value -> String.format(Locale.ROOT, " %15.10f", Math.abs(value) < 5e-11 ? 0 : value))
        .collect(Collectors.joining());
  }
}
