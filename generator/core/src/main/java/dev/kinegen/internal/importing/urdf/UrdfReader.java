package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the links and joints of a URDF. It never follows a DTD or an entity. */
final class UrdfReader {
  private static final Set<String> JOINT_PARTS =
      Set.of("origin", "axis", "parent", "child", "limit");

  private final XMLStreamReader xml;
  private final Set<String> links = new LinkedHashSet<>();
  private final List<Urdf.Connection> joints = new ArrayList<>();

  private UrdfReader(XMLStreamReader xml) {
    this.xml = xml;
  }

  /** Returns the robot, or throws a {@link Problem}. */
  static Urdf read(Source source) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    int doctype = source.text().indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw new Problem(
          source.positionOf(doctype), "DTDs and entities are not read; remove the DOCTYPE");
    }
    // Editors leave blank lines before the declaration, which XML forbids; it says nothing needed.
    Matcher declaration = Pattern.compile("\\s*<\\?xml\\s[^>]*>").matcher(source.text());
    String text =
        declaration.lookingAt()
            ? declaration.group().replaceAll("[^\n]", " ")
                + source.text().substring(declaration.end())
            : source.text();
    try {
      return new UrdfReader(factory.createXMLStreamReader(new StringReader(text))).robot();
    } catch (XMLStreamException e) {
      String detail =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst("\\.\\s*$", "");
      throw new Problem(
          position(e.getLocation()), "this is not valid XML: " + detail + "; mend the markup");
    }
  }

  private Urdf robot() throws XMLStreamException {
    if (!nextChild() || !xml.getLocalName().equals("robot")) {
      throw new Problem(here(), "this XML is not a URDF; its root must be <robot>");
    }
    Position at = here();
    String name = attribute("name");
    while (nextChild()) {
      if (xml.getLocalName().equals("joint")) {
        joints.add(joint());
      } else {
        links.addAll(xml.getLocalName().equals("link") ? List.of(attribute("name")) : List.of());
        skip();
      }
    }
    return new Urdf(at, name, links, joints);
  }

  private Urdf.Connection joint() throws XMLStreamException {
    Position at = here();
    String name = attribute("name");
    String type = attribute("type");
    Map<String, String> attributes = new HashMap<>();
    Set<String> parts = new HashSet<>();
    while (nextChild()) {
      String part = xml.getLocalName();
      if (!parts.add(part) && JOINT_PARTS.contains(part)) {
        throw new Problem(here(), "<" + part + "> is given twice in this joint; keep one");
      }
      for (int i = 0; JOINT_PARTS.contains(part) && i < xml.getAttributeCount(); i++) {
        String key = xml.getAttributeLocalName(i);
        if (part.matches("origin|axis")
            && !(key.equals("xyz") || (part.equals("origin") && key.equals("rpy")))) {
          throw new Problem(
              here(),
              "<%s> has the unknown attribute %s; use xyz and rpy"
                  .formatted(part, Source.quote(key)));
        }
        attributes.put(part + "." + key, expanded(xml.getAttributeValue(i)));
      }
      skip();
    }
    Urdf.Connection joint =
        new Urdf.Connection(at, name, type, attributes, parts.contains("mimic"));
    if (joint.parent().isEmpty() || joint.child().isEmpty()) {
      throw new Problem(
          at, "the joint " + Source.quote(name) + " lacks a link; give it <parent> and <child>");
    }
    links.addAll(List.of(joint.parent(), joint.child()));
    return joint;
  }

  /** Moves to the next element within the current one; false at its end. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().startsWith("xacro:")) {
        throw xacro();
      }
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  private String attribute(String name) {
    return expanded(Objects.requireNonNullElse(xml.getAttributeValue(null, name), ""));
  }

  private String expanded(String value) {
    if (value.contains("${") || value.contains("$(")) {
      throw xacro();
    }
    return value;
  }

  private Problem xacro() {
    return new Problem(
        here(),
        "this is unexpanded xacro; run xacro on it first, and import the URDF that it prints");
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
