package dev.kinegen.internal.importing.draft;

import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints a description's tree as commented YAML. */
final class DescriptionWriter {
  private static final Pattern PLAIN =
      Pattern.compile("(?!- |-$)[-\\p{L}\\d_.(][-+*/().\\p{L}\\d_° ]*(?<! )");

  /** In quotes, YAML needs these escaped, or they cannot be seen. */
  private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{C}\\p{Zl}\\p{Zp}\\x{fffd}]");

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
        rows.items().forEach(row -> text.append("\n  - ").append(flow(row)));
      } else if (key.equals("parameters") && entry.value() instanceof Mapping parameters) {
        parameters
            .entries()
            .forEach(parameter -> text.append("\n  ").append(pair(parameter).stripTrailing()));
      } else {
        text.append(' ').append(flow(entry.value()));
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
                      .find(flow(value), Convention.class)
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

  private static String flow(Tree tree) {
    if (tree instanceof Mapping map) {
      return map.entries().stream()
          .map(DescriptionWriter::pair)
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (tree instanceof Tree.Sequence list) {
      return list.items().stream()
          .map(DescriptionWriter::flow)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    Scalar scalar = (Scalar) tree;
    String tag = Vocabulary.UNIT.find(scalar.tag()).map(unit -> "!" + unit + " ").orElse("");
    return tag + (scalar.isNothing() ? "" : quoted(scalar.text()));
  }

  private static String pair(Entry entry) {
    boolean isName = entry.key().text().equals("name") && entry.value() instanceof Scalar;
    return quoted(entry.key().text())
        + ": "
        + (isName ? quoted(((Scalar) entry.value()).text()) : flow(entry.value()));
  }

  private static String quoted(String text) {
    return PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")
        ? text
        : '"'
            + ESCAPED
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(escape(found.group().codePointAt(0))))
            + '"';
  }

  private static String escape(int character) {
    return character == '"' || character == '\\'
        ? "\\" + (char) character
        : character > 0xffff ? "\\U%08x".formatted(character) : "\\u%04x".formatted(character);
  }
}
