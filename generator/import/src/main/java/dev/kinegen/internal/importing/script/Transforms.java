package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.syntax.Language;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import dev.kinegen.internal.importing.script.values.Datum.Transform;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The Toolbox's functions for a base or a tool. Each gives nothing where it cannot tell. */
final class Transforms {
  /** Matrices are often typed with 0.7071, and such a one is no rotation. */
  private static final double RIGID = 1e-9;

  private Transforms() {}

  /** Returns the pose of a transform, or of a 4 by 4 matrix that is one. */
  static Optional<Pose> pose(Datum value) {
    if (value instanceof Transform transform) {
      return Optional.of(transform.pose());
    }
    List<List<Datum>> rows =
        value instanceof Datum.Matrix matrix
            ? matrix.rows()
            : Memory.items(value).orElse(List.of()).stream()
                .limit(5)
                .map(row -> Memory.items(row).orElse(List.of()))
                .toList();
    return rows.size() == 4 && rows.stream().allMatch(row -> row.size() == 4)
        ? numbers(rows.stream().flatMap(List::stream).toList())
            .filter(Transforms::isRigid)
            .map(entries -> Pose.fromArray(Arrays.copyOf(entries, 12)))
        : Optional.empty();
  }

  static Transform product(Datum left, Datum right, boolean isObject) {
    return new Transform(pose(left).orElseThrow().times(pose(right).orElseThrow()), isObject);
  }

  static Optional<Datum> call(Datum.ExternalName function, Call call, Language language) {
    boolean isObject = function.path().matches("(.*\\.)?SE3(\\.\\w+)?");
    List<Datum> values = call.all().stream().filter(value -> !(value instanceof Text)).toList();
    List<String> words =
        call.all().stream()
            .flatMap(value -> value instanceof Text text ? Stream.of(text.text()) : Stream.empty())
            .toList();
    if (!Set.of("unit", "order").containsAll(call.named().keySet())
        || !Set.of("deg", "rad", "zyx").containsAll(words)) {
      return Optional.empty();
    }
    Optional<double[]> numbers =
        numbers(values.size() == 1 ? Memory.items(values.get(0)).orElse(values) : values);
    Optional<double[]> one = numbers.filter(x -> x.length == 1);
    Optional<double[]> three = numbers.filter(x -> x.length == 3);
    // Some releases of the MATLAB Toolbox take degrees unasked, so a large angle could be either.
    UnaryOperator<Optional<double[]>> angles =
        given ->
            given
                .map(
                    x ->
                        Arrays.stream(x)
                            .map(angle -> words.contains("deg") ? Math.toRadians(angle) : angle)
                            .toArray())
                .filter(
                    x ->
                        Arrays.stream(x).allMatch(angle -> Math.abs(angle) <= 2 * Math.PI + RIGID));
    String name =
        isObject && !function.name().equals("SE3") ? "." + function.name() : function.name();
    Optional<Pose> pose =
        switch (name) {
          case "SE3" ->
              values.isEmpty()
                  ? Optional.of(Pose.IDENTITY)
                  : three
                      .map(Transforms::translation)
                      .or(() -> values.size() == 1 ? pose(values.get(0)) : Optional.empty());
          case "transl", ".Trans" -> three.map(Transforms::translation);
          case ".Tx" -> one.map(x -> Pose.translation(x[0], 0, 0));
          case ".Ty" -> one.map(x -> Pose.translation(0, x[0], 0));
          case ".Tz" -> one.map(x -> Pose.translation(0, 0, x[0]));
          case "trotx", ".Rx" -> angles.apply(one).map(x -> Pose.rotationX(x[0]));
          case "troty", ".Ry" -> angles.apply(one).map(x -> Pose.rotationY(x[0]));
          case "trotz", ".Rz" -> angles.apply(one).map(x -> Pose.rotationZ(x[0]));
          // MATLAB's default order changed between releases, which matters with two angles or more.
          case "rpy2tr", ".RPY" ->
              angles
                  .apply(three)
                  .filter(
                      x ->
                          language == Language.PYTHON
                              || words.contains("zyx")
                              || Arrays.stream(x).filter(angle -> angle != 0).count() < 2)
                  .map(x -> Pose.fromRpy(x[0], x[1], x[2]));
          default -> Optional.empty();
        };
    return pose.map(known -> new Transform(known, isObject));
  }

  private static Pose translation(double[] xyz) {
    return Pose.translation(xyz[0], xyz[1], xyz[2]);
  }

  private static Optional<double[]> numbers(List<Datum> values) {
    return values.stream().allMatch(Numeric.class::isInstance)
        ? Optional.of(values.stream().mapToDouble(value -> ((Numeric) value).toDouble()).toArray())
        : Optional.empty();
  }

  /** The rows of a rotation are orthonormal, and the third is the cross product of the others. */
  private static boolean isRigid(double[] m) {
    return DoubleStream.of(
            m[0] * m[0] + m[1] * m[1] + m[2] * m[2] - 1,
            m[4] * m[4] + m[5] * m[5] + m[6] * m[6] - 1,
            m[0] * m[4] + m[1] * m[5] + m[2] * m[6],
            m[1] * m[6] - m[2] * m[5] - m[8],
            m[2] * m[4] - m[0] * m[6] - m[9],
            m[0] * m[5] - m[1] * m[4] - m[10],
            m[12],
            m[13],
            m[14],
            m[15] - 1)
        .allMatch(error -> Math.abs(error) < RIGID);
  }
}
