package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A valid description's text as keys and values that can be changed and printed again. Values stay
 * as they were written, and comments stay by their keys and rows. Keys get their standard
 * spellings, aliases are expanded, and the table becomes a list.
 */
public final class Document {
  /** A line up to its comment, which is the group. */
  private static final Pattern COMMENTED =
      Pattern.compile("(?:[^#\"']++|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|[\"']|(?<=\\S)#)*+(#.*)");

  /**
   * A row, the base or the tool.
   *
   * @param line where it stood in the file, or 0
   */
  public record Part(int line, Map<String, Tree> values) {}

  /** A line to print, and where it stood in the file, or 0. */
  private record Printed(int line, String text) {}

  private final Source source;
  private final Part file;
  private final Map<String, Integer> keyLines = new HashMap<>();
  private final List<Part> rows = new ArrayList<>();
  private final Part base;
  private final Part tool;

  /** Takes the values that were given to parameters from outside, which become the file's own. */
  public Document(Description arm, Map<String, String> settings) {
    source = arm.source();
    Mapping root = DescriptionReader.root(source);
    root.entries()
        .forEach(
            entry ->
                Vocabulary.FILE
                    .find(entry.key().text())
                    .ifPresent(key -> keyLines.put(key, entry.key().at().line())));
    // The name must not follow the new file's, and an unstated convention has been relied on.
    Map<String, Tree> values = new LinkedHashMap<>();
    Map<String, Tree> stated = part(root, Vocabulary.FILE).values();
    if (!stated.containsKey("name")) {
      values.put("name", text(arm.name()));
    }
    if (!stated.containsKey("convention") && arm.hasDhRows()) {
      values.put("convention", text(arm.convention().word()));
    }
    values.putAll(stated);
    values.computeIfPresent("parameters", (key, section) -> parameters(section, settings));
    file = new Part(0, values);
    base = part(values.getOrDefault("base", text("")), Vocabulary.PLACEMENT);
    tool = part(values.getOrDefault("tool", text("")), Vocabulary.TOOL);
    for (TableReader.Slot slot : TableReader.slots(Objects.requireNonNull(values.get("joints")))) {
      Map<String, Tree> row = new LinkedHashMap<>();
      slot.name().ifPresent(name -> row.put("name", text(name)));
      part(slot.row(), Vocabulary.ANY_ROW)
          .values()
          .forEach((key, value) -> row.put(key.equals("r") ? "d" : key, value));
      rows.add(new Part(slot.at().line(), row));
    }
  }

  public static Scalar text(String text) {
    return Scalar.plain(Position.START, text);
  }

  /** Returns the keys at the top, of which the base, the table and the tool are not printed. */
  public Part file() {
    return file;
  }

  public Part base() {
    return base;
  }

  /** Returns the table, to which rows may be added. */
  public List<Part> rows() {
    return rows;
  }

  public Part tool() {
    return tool;
  }

  /** Prints the description, with the comments that the file has from a line on. */
  public String print(int firstLine) {
    List<Printed> lines = lines();
    TreeMap<Integer, Integer> places = new TreeMap<>();
    IntStream.range(0, lines.size()).forEach(i -> places.put(lines.get(i).line(), i));
    String[] above = new String[lines.size() + 1];
    Arrays.fill(above, "");
    String[] beside = above.clone();
    List<String> old = source.text().lines().toList();
    for (int line = firstLine; line <= old.size(); line++) {
      Matcher found = COMMENTED.matcher(old.get(line - 1));
      if (found.matches()) {
        String comment = Source.printable(found.group(1)).stripTrailing();
        Map.Entry<Integer, Integer> own = places.floorEntry(line);
        Map.Entry<Integer, Integer> next = places.higherEntry(line);
        if (own != null && !old.get(line - 1).stripLeading().startsWith("#")) {
          beside[own.getValue()] += " " + comment;
        } else {
          int place = next == null ? lines.size() : next.getValue();
          boolean isIndented = next != null && lines.get(place).text().startsWith(" ");
          above[place] += (isIndented ? "  " : "") + comment + "\n";
        }
      }
    }
    return IntStream.range(0, lines.size())
            .mapToObj(i -> above[i] + lines.get(i).text() + beside[i] + "\n")
            .collect(Collectors.joining())
        + above[lines.size()];
  }

  private List<Printed> lines() {
    List<String> keys = new ArrayList<>(file.values().keySet());
    if (!keys.contains("base")) {
      keys.add(keys.indexOf("joints"), "base");
    }
    if (!keys.contains("tool")) {
      keys.add(keys.indexOf("joints") + 1, "tool");
    }
    List<Printed> lines = new ArrayList<>();
    for (String key : keys) {
      int line = keyLines.getOrDefault(key, 0);
      Tree value =
          key.equals("base")
              ? mapping(base)
              : key.equals("tool") ? mapping(tool) : Objects.requireNonNull(file.values().get(key));
      if (key.equals("joints")) {
        lines.add(new Printed(line, "joints:"));
        rows.forEach(row -> lines.add(new Printed(row.line(), "  - " + FlowYaml.of(mapping(row)))));
      } else if (key.equals("parameters") && value instanceof Mapping parameters) {
        lines.add(new Printed(line, "parameters:"));
        parameters
            .entries()
            .forEach(
                entry ->
                    lines.add(new Printed(entry.key().at().line(), "  " + FlowYaml.pair(entry))));
      } else if (!(value instanceof Mapping map && map.entries().isEmpty())) {
        lines.add(new Printed(line, FlowYaml.pair(Entry.of(key, value))));
      }
    }
    return lines;
  }

  private static Mapping parameters(Tree section, Map<String, String> settings) {
    return new Mapping(
        section.at(),
        Parameters.entries(section).stream()
            .map(
                entry -> {
                  String setting = settings.get(entry.key().text());
                  return new Entry(
                      entry.key(), setting == null ? entry.value() : text(setting), false, false);
                })
            .toList());
  }

  private static Mapping mapping(Part part) {
    return new Mapping(
        Position.START,
        part.values().entrySet().stream().map(e -> Entry.of(e.getKey(), e.getValue())).toList());
  }

  /** Leaves out the keys that only hold anchors. */
  private static Part part(Tree tree, Vocabulary keys) {
    Map<String, Tree> values = new LinkedHashMap<>();
    for (Entry entry : tree instanceof Mapping map ? map.entries() : List.<Entry>of()) {
      keys.find(entry.key().text())
          .ifPresent(
              key ->
                  values.merge(key, entry.value(), (old, next) -> entry.inherited() ? old : next));
    }
    return new Part(tree.at().line(), values);
  }
}
