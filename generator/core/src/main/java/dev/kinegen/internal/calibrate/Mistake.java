package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Measurements.Measurement;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.log.Column;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/**
 * Something that may be wrong with a whole file of measurements.
 *
 * @param cause with its remedy, for the user
 * @param mended the measurements as they would be without it
 */
record Mistake(String cause, Measurements mended) {
  /** Returns each way in which one joint, or two, could count in the other direction. */
  static Stream<Mistake> signs(Description arm, Measurements data, int count) {
    Stream<List<Integer>> sets =
        IntStream.range(0, arm.dof())
            .boxed()
            .flatMap(
                i ->
                    count == 1
                        ? Stream.of(List.of(i))
                        : IntStream.range(i + 1, arm.dof()).mapToObj(j -> List.of(i, j)));
    return sets.map(
        joints ->
            new Mistake(
                "the sign of %s is wrong (negate the column, or change the row's 'flip')"
                    .formatted(
                        joints.stream()
                            .map(joint -> Source.quote(arm.jointName(joint)))
                            .collect(Collectors.joining(" and of "))),
                scaled(data, joint -> joints.contains(joint) ? -1 : 1, axis -> 1)));
  }

  static Stream<Mistake> mirror(Measurements data) {
    return data.hasOrientation()
        ? Stream.of()
        : Stream.of(
            new Mistake(
                "x, y and z are left-handed (negate one of them)",
                scaled(data, joint -> 1, axis -> axis == 2 ? -1 : 1)));
  }

  /** Returns each choice of other units for the angles, the slides and the points. */
  static Stream<Mistake> units(Measurements data) {
    Stream<Mistake> none = Stream.of(new Mistake("", data));
    return none.flatMap(so -> so.withUnits("angles", data.joints(), Dimension.ANGLE))
        .flatMap(so -> so.withUnits("slides", data.joints(), Dimension.LENGTH))
        .flatMap(so -> so.withUnits("points", data.point(), Dimension.LENGTH))
        .skip(1);
  }

  /** Returns this, and then this with each other unit for the columns of a dimension. */
  private Stream<Mistake> withUnits(String what, List<Column> among, Dimension dimension) {
    List<Column> columns =
        among.stream().filter(column -> column.unit().dimension() == dimension).toList();
    return Stream.concat(
        Stream.of(this),
        Stream.of(Unit.values())
            .filter(unit -> unit.dimension() == dimension)
            .flatMap(unit -> withUnit(what, columns, unit).stream()));
  }

  private Optional<Mistake> withUnit(String what, List<Column> columns, Unit unit) {
    ToDoubleFunction<Column> factor =
        column ->
            columns.contains(column) ? unit.size().toDouble() / column.unit().size().toDouble() : 1;
    return columns.stream()
        .filter(column -> column.unit() != unit)
        .findFirst()
        .map(
            wrong ->
                new Mistake(
                    (cause.isEmpty() ? "" : cause + " and ")
                        + "the %s are %s, not %s (write '(%s)' in their headings)"
                            .formatted(what, unit.plural(), wrong.unit().plural(), unit.symbol()),
                    scaled(
                        mended,
                        joint -> factor.applyAsDouble(mended.joints().get(joint)),
                        axis -> factor.applyAsDouble(mended.point().get(axis)))));
  }

  private static Measurements scaled(
      Measurements data, IntToDoubleFunction joints, IntToDoubleFunction axes) {
    double[] byJoint = IntStream.range(0, data.joints().size()).mapToDouble(joints).toArray();
    double[] byAxis = IntStream.range(0, 3).mapToDouble(axes).toArray();
    return data.map(
        row -> {
          double[] p = MathArrays.ebeMultiply(row.point(), byAxis);
          return new Measurement(
              row.line(),
              MathArrays.ebeMultiply(row.q(), byJoint),
              row.tool().withTranslation(p[0], p[1], p[2]));
        });
  }
}
