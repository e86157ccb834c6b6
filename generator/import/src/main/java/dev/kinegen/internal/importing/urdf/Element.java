package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Vocabulary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An XML element. Attributes with a prefix belong to other programs, and are left out. */
record Element(Position at, String tag, Map<String, String> attributes, List<Element> children) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,400}\\.?|\\d{0,400}\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

  /** Returns an attribute, or nothing if it is missing. */
  String text(String attribute) {
    String text = attributes.getOrDefault(attribute, "");
    if (text.contains("${") || text.contains("$(")) {
      throw Xml.unexpandedXacro(at);
    }
    return text;
  }

  /** Returns an attribute's numbers as written, which must be as many as its default has. */
  List<BigDecimal> numbers(String attribute, int... otherwise) {
    if (!has(attribute)) {
      return Arrays.stream(otherwise).mapToObj(BigDecimal::valueOf).toList();
    }
    List<String> words = List.of(text(attribute).strip().split("\\s+", otherwise.length + 1));
    if (words.size() != otherwise.length || !words.stream().allMatch(NUMBER.asMatchPredicate())) {
      throw new Problem(
          at,
          "%s of <%s> is %s; write %s, with decimal points"
              .formatted(
                  attribute,
                  tag,
                  Source.quote(text(attribute)),
                  otherwise.length == 1 ? "a number" : otherwise.length + " numbers"));
    }
    return words.stream().map(BigDecimal::new).toList();
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Warns of each attribute or child that is a slip for one of these, where that is missing. */
  void checkSpelling(List<String> known, Diagnostics diagnostics) {
    List<String> missing =
        known.stream().filter(name -> !has(name) && all(name).isEmpty()).toList();
    Stream.concat(attributes.keySet().stream(), children.stream().map(Element::tag))
        .filter(name -> !known.contains(name))
        .forEach(
            name ->
                Vocabulary.nearest(name, missing)
                    .ifPresent(
                        near ->
                            diagnostics.warning(
                                at,
                                "the unknown %s in <%s> is ignored; did you mean '%s'?"
                                    .formatted(Source.quote(name), tag, near))));
  }

  List<Element> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  /** Returns the first such child, as urdfdom does. A missing one has all its defaults. */
  Element first(String childTag) {
    return all(childTag).stream()
        .findFirst()
        .orElse(new Element(at, childTag, Map.of(), List.of()));
  }
}
