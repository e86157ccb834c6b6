package dev.kinegen.internal.print.urdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** An XML element with attributes and children, and no text. */
final class Element {
  private final String tag;
  private final StringBuilder attributes = new StringBuilder();
  private final List<Element> children = new ArrayList<>();

  Element(String tag) {
    this.tag = tag;
  }

  Element set(String name, String value) {
    attributes.append(" %s=\"%s\"".formatted(name, StringEscapeUtils.escapeXml10(value)));
    return this;
  }

  Element add(Element child) {
    children.add(child);
    return this;
  }

  Stream<String> lines() {
    if (children.isEmpty()) {
      return Stream.of("<" + tag + attributes + "/>");
    }
    return Stream.of(
            Stream.of("<" + tag + attributes + ">"),
            children.stream().flatMap(Element::lines).map(line -> "  " + line),
            Stream.of("</" + tag + ">"))
        .flatMap(lines -> lines);
  }
}
