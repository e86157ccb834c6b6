package dev.kinegen.internal.importing.draft;

import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.FlowYaml;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;

/** Prints a description's tree as commented YAML. */
final class DescriptionWriter {
  private DescriptionWriter() {}

  static String write(Mapping description, List<String> heading) {
    StringBuilder text = new StringBuilder();
    heading.forEach(line -> text.append("# ").append(Source.printable(line)).append('\n'));
    text.append("# To see how it is understood, run `kinegen check` on this file.\n");
    boolean isByAxes =
        description.entries().stream()
            .filter(entry -> entry.key().text().equals("joints"))
            .flatMap(entry -> Nodes.items(entry.value()).stream())
            .flatMap(row -> Nodes.entries(row).stream())
            .anyMatch(cell -> cell.key().text().equals("axis"));
    if (!isByAxes
        && description.entries().stream()
            .noneMatch(entry -> entry.key().text().equals("convention"))) {
      text.append(
          "\n"
              + "# The source does not give its convention. Add `convention: standard` or"
              + " `modified`.\n");
    }
    for (Entry entry : description.entries()) {
      String key = entry.key().text();
      text.append(comment(key, entry.value(), isByAxes)).append(key).append(':');
      if (key.equals("joints") && entry.value() instanceof Tree.Sequence rows) {
        rows.items().forEach(row -> text.append("\n  - ").append(FlowYaml.of(row)));
      } else if (key.equals("parameters") && entry.value() instanceof Mapping parameters) {
        parameters
            .entries()
            .forEach(
                parameter -> text.append("\n  ").append(FlowYaml.pair(parameter).stripTrailing()));
      } else {
        text.append(' ').append(FlowYaml.of(entry.value()));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String comment(String key, Tree value, boolean isByAxes) {
    return switch (key) {
      case "convention" ->
          "\n# Each row is %s.\n"
              .formatted(
                  Vocabulary.CONVENTION
                      .find(FlowYaml.of(value), Convention.class)
                      .orElseThrow()
                      .product());
      case "snap" -> "# Angles close to a right angle are kept as they are.\n";
      case "parameters" -> "\n# A parameter without a value becomes a constructor argument.\n";
      case "base" -> "\n# The first row's frame in the world. rpy is roll, pitch, yaw.\n";
      case "joints" ->
          isByAxes
              ? "\n"
                  + "# From the base outwards: move by xyz, turn by rpy, and then the joint moves"
                  + " on its axis.\n"
              : "\n# From the base outwards. A missing a, alpha, d or theta is 0.\n";
      case "gravity" -> "\n# In the world's axes, in m/s^2.\n";
      case "tool" -> "\n# The tool in the last row's frame. rpy is roll, pitch, yaw.\n";
      default -> "";
    };
  }
}
