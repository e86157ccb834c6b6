package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * An arm as its file describes it, checked and with exact values.
 *
 * @param parameters every declared name, in the order of the file
 * @param bareNames the parameters whose values have no unit, before they take the file's
 * @param free the parameters without values, in the order of the file
 * @param freeUnits the unit of each of those that plainly has one, by name
 * @param gravity in world axes, in m/s²
 * @param toolAxis what pitches and directions aim, in the tool's frame, of any length
 */
public record Description(
    Source source,
    String name,
    Position nameAt,
    Optional<String> packageName,
    Convention convention,
    Units units,
    List<String> parameters,
    Set<Atom.Named> bareNames,
    List<Atom.Free> free,
    Map<String, Unit> freeUnits,
    List<Exact> gravity,
    Row base,
    List<Row> rows,
    Row tool,
    List<Exact> toolAxis) {
  /** Returns the rows that have a place in {@code q}. */
  public List<Row> joints() {
    return rows.stream().filter(Row::isJoint).toList();
  }

  /** Returns the base, the rows and the tool. */
  public List<Row> parts() {
    return Stream.of(List.of(base), rows, List.of(tool)).flatMap(List::stream).toList();
  }

  /** Returns the tool's axis as a unit vector. */
  public double[] unitToolAxis() {
    RealVector axis = new ArrayRealVector(toolAxis.stream().mapToDouble(Exact::toDouble).toArray());
    // Scaled first, as the squares of very small or large parts leave a double's range.
    return axis.mapDivide(axis.getLInfNorm()).unitVector().toArray();
  }

  public int dof() {
    return joints().size();
  }

  /** Returns a joint's own name, or {@code q1} for joint 0. */
  public String jointName(int joint) {
    return joints().get(joint).name().orElse("q" + (joint + 1));
  }

  public boolean hasMasses() {
    return parts().stream().anyMatch(row -> row.body().isPresent());
  }

  /** Returns whether the convention matters. */
  public boolean hasDhRows() {
    return rows.stream()
        .anyMatch(
            row -> row.layout() instanceof Layout.Dh && (row.moves() || !row.layout().isBlank()));
  }

  /** Returns the same geometry with no limits or ratings on its joints. */
  public Description withoutLimits() {
    return with(rows.stream().map(Row::withoutLimits).toList(), tool);
  }

  /**
   * Returns the arm that ends with the row of a joint, counted from 1. Later joints that move its
   * rows stay, as rows that do nothing themselves.
   */
  public Description throughJoint(int joint) {
    List<Row> kept = new ArrayList<>(rows.subList(0, rows.indexOf(joints().get(joint - 1)) + 1));
    int last =
        kept.stream()
            .flatMap(row -> row.drive().factors().keySet().stream())
            .reduce(joint - 1, Math::max);
    for (Row later : joints().subList(joint, last + 1)) {
      Reading zero = Reading.zero(later.at());
      Row.Drive idle = new Row.Drive(Collections.emptySortedMap(), later.drive().joint());
      kept.add(
          new Row(
              later.at(),
              later.name(),
              later.type(),
              new Layout.Dh(zero, zero, zero, zero),
              idle,
              Optional.empty()));
    }
    return with(
        List.copyOf(kept),
        Row.fixed(tool.at(), Layout.Placement.identity(tool.at()), Optional.empty()));
  }

  private Description with(List<Row> otherRows, Row otherTool) {
    return new Description(
        source,
        name,
        nameAt,
        packageName,
        convention,
        units,
        parameters,
        bareNames,
        free,
        freeUnits,
        gravity,
        base,
        otherRows,
        otherTool,
        toolAxis);
  }
}
