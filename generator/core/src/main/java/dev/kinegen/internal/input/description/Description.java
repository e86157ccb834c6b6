package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Row.Link;
import dev.kinegen.internal.input.description.Row.Placement;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Units;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An arm as its file describes it, checked and with exact values.
 *
 * @param parameters every declared name, in the order of the file
 * @param free the parameters without values, in the order of the file
 */
public record Description(
    Source source,
    String name,
    Position nameAt,
    Optional<String> packageName,
    Convention convention,
    Units units,
    List<String> parameters,
    List<Atom.Free> free,
    Placement base,
    List<Row> rows,
    Placement tool) {

  /** Returns the rows that move. */
  public List<Link> joints() {
    return links().stream().filter(Link::moves).toList();
  }

  /** Returns the rows of DH values, fixed ones too. */
  public List<Link> links() {
    return rows.stream().filter(Link.class::isInstance).map(Link.class::cast).toList();
  }

  /** Returns the base, the rows and the tool. */
  public List<Row> parts() {
    return Stream.of(List.of(base), rows, List.of(tool)).<Row>flatMap(List::stream).toList();
  }

  /** Returns the same geometry with no limits on its joints. */
  public Description withoutLimits() {
    List<Row> open =
        rows.stream().map(row -> row instanceof Link link ? link.withoutLimits() : row).toList();
    return new Description(
        source, name, nameAt, packageName, convention, units, parameters, free, base, open, tool);
  }

  /** Returns the arm that ends with the row of a joint, counted from 1. */
  public Description throughJoint(int joint) {
    List<Row> kept = rows.subList(0, rows.indexOf(joints().get(joint - 1)) + 1);
    Placement none = Placement.identity(tool.at());
    return new Description(
        source, name, nameAt, packageName, convention, units, parameters, free, base, kept, none);
  }

  public int dof() {
    return joints().size();
  }

  /** Returns a joint's own name, or {@code q1} for joint 0. */
  public String jointName(int joint) {
    return joints().get(joint).name().orElse("q" + (joint + 1));
  }
}
