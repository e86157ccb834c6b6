package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.draft.Blanking;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses XML as leniently as ROS does. It never follows a DTD or an entity. */
final class Xml {
  /** As deep as {@code robot/link/inertial/origin}. */
  private static final int DEEPEST_KEPT = 4;

  /** Elements and attributes together. So many fit in a heap of 256 MB beside the text. */
  private static final int MOST_NODES = 1_000_000;

  private static final Pattern ASIDE = Pattern.compile("<!--|<\\?|<!\\[CDATA\\[|<!DOCTYPE");

  private final XMLStreamReader xml;
  private int nodes;

  private Xml(XMLStreamReader xml) {
    this.xml = xml;
  }

  /** Returns the root element, or throws a {@link Problem}. */
  static Element parse(Source source) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      Xml parser =
          new Xml(factory.createXMLStreamReader(new StringReader(withoutComments(source))));
      if (!parser.nextChild()) {
        throw new Problem(Position.START, "this XML has no element; a URDF's root is <robot>");
      }
      return parser.element(1);
    } catch (XMLStreamException e) {
      String detail =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst("\\.\\s*$", "");
      throw new Problem(
          position(e.getLocation()), "this is not valid XML: " + detail + "; mend the markup");
    }
  }

  static Problem unexpandedXacro(Position at) {
    return new Problem(
        at, "this is unexpanded xacro; run xacro on it first, and import the URDF that it prints");
  }

  /**
   * Blanks comments, declarations and character data. They say nothing of the arm, and editors
   * leave them where XML forbids, or with {@code --} inside.
   */
  private static String withoutComments(Source source) {
    String text = source.text();
    char[] plain = text.toCharArray();
    Matcher aside = ASIDE.matcher(text);
    for (int end = 0; aside.find(end); ) {
      String closer =
          switch (aside.group()) {
            case "<!--" -> "-->";
            case "<?" -> "?>";
            case "<![CDATA[" -> "]]>";
            default -> ">";
          };
      int close = text.indexOf(closer, aside.end());
      if (close < 0) {
        throw new Problem(
            source.positionOf(aside.start()),
            "this is not valid XML: it is never closed; end it with " + closer);
      }
      end = close + closer.length();
      if (closer.equals(">") && text.substring(aside.end(), end).matches("(?s).*[\\[\"'].*")) {
        throw new Problem(
            source.positionOf(aside.start()), "DTDs and entities are not read; remove the DOCTYPE");
      }
      Blanking.blank(plain, aside.start(), end);
    }
    return new String(plain);
  }

  private Element element(int depth) throws XMLStreamException {
    Position at = here();
    String tag = xml.getLocalName();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeName(i).getPrefix().isEmpty()) {
        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
    }
    List<Element> children = new ArrayList<>();
    while (nextChild()) {
      if (depth < DEEPEST_KEPT) {
        children.add(element(depth + 1));
      } else {
        skip();
      }
    }
    // A map of one entry or none is far smaller as a copy, and has no order to lose.
    return new Element(
        at,
        tag,
        attributes.size() < 2 ? Map.copyOf(attributes) : attributes,
        List.copyOf(children));
  }

  /** Moves to the next element within the current one; false at its end. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        return false;
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (xml.getLocalName().startsWith("xacro:")) {
          throw unexpandedXacro(here());
        }
        nodes += 1 + xml.getAttributeCount();
        if (nodes > MOST_NODES) {
          throw new Problem(
              here(),
              "the file has more than %s elements and attributes; keep only the arm's links and joints in it"
                  .formatted(MOST_NODES));
        }
        return true;
      }
    }
    return false;
  }

  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  private Position here() {
    return new Position(position(xml.getLocation()).line(), 1);
  }

  private static Position position(@Nullable Location at) {
    return at == null
        ? Position.START
        : new Position(Math.max(1, at.getLineNumber()), Math.max(1, at.getColumnNumber()));
  }
}
