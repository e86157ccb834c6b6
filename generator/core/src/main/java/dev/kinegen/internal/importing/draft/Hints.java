package dev.kinegen.internal.importing.draft;

import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import java.util.List;
import java.util.Optional;

/**
 * What the user says that the file leaves out.
 *
 * @param table the path of the table in YAML or JSON, such as {@code robot.dh}
 * @param columns the names of unlabelled columns, or none
 * @param base a URDF's first link
 * @param tip a URDF's last link
 */
public record Hints(
    Optional<Convention> convention,
    Optional<Unit> length,
    Optional<Unit> angle,
    Optional<String> table,
    List<String> columns,
    Optional<String> base,
    Optional<String> tip) {

  public Optional<Unit> unit(Dimension dimension) {
    return dimension == Dimension.LENGTH ? length : angle;
  }
}
