package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints a piece of a description's tree as one line of YAML. */
public final class FlowYaml {
  private static final Pattern PLAIN =
      Pattern.compile("(?!- |-$)[-\\p{L}\\d_.(][-+*/().\\p{L}\\d_° ]*(?<! )");

  /** In quotes, YAML needs these escaped, or they cannot be seen. */
  private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{C}\\p{Zl}\\p{Zp}\\x{fffd}]");

  private FlowYaml() {}

  public static String of(Tree tree) {
    if (tree instanceof Mapping map) {
      return map.entries().stream().map(FlowYaml::pair).collect(Collectors.joining(", ", "{", "}"));
    }
    if (tree instanceof Tree.Sequence list) {
      return list.items().stream().map(FlowYaml::of).collect(Collectors.joining(", ", "[", "]"));
    }
    Scalar scalar = (Scalar) tree;
    String tag =
        Vocabulary.UNIT
            .find(scalar.tag())
            .or(() -> Vocabulary.MASS_UNIT.find(scalar.tag()))
            .map(unit -> "!" + unit + " ")
            .orElse("");
    return tag + (scalar.isNothing() ? "" : quoted(scalar.text()));
  }

  public static String pair(Entry entry) {
    boolean isName = entry.key().text().equals("name") && entry.value() instanceof Scalar;
    return quoted(entry.key().text())
        + ": "
        + (isName ? quoted(((Scalar) entry.value()).text()) : of(entry.value()));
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
