package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Trees;
import dev.kinegen.internal.input.value.Evaluator;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a file's text into a {@link Description}. */
final class DescriptionReader {

  private static final int MOST_NODES = 20_000;
  private static final int LONGEST_NAME = 100;
  private static final Set<String> IMPORTED = Set.of("csv", "tsv", "md", "urdf", "xacro", "xml");

  private DescriptionReader() {}

  /**
   * Reads a description, leaving its warnings and notes in {@code diagnostics}.
   *
   * @param settings values for parameters, in place of the file's and written as in the file
   * @throws InvalidInputException with all the file's errors
   */
  static Description read(
      Source source, Mapping root, Map<String, String> settings, Diagnostics diagnostics) {
    Fields file = new Fields(root, Vocabulary.FILE, diagnostics);
    Header header = Header.read(file, diagnostics);
    Evaluator evaluator = new Evaluator(header.units());
    Parameters parameters = new Parameters(evaluator, diagnostics);
    parameters.read(file.get("parameters"), settings);
    ValueReader values = new ValueReader(parameters, evaluator, header, diagnostics);
    if (!file.has("joints")) {
      diagnostics.error(
          root.at(),
          "there is no 'joints' table; add one, or if the table is elsewhere in the file, run: "
              + importCommand(source));
    }
    BodyReader bodies = new BodyReader(values, header, diagnostics);
    Row base = End.read(file, "base", Vocabulary.PLACEMENT, diagnostics).row(values, bodies);
    List<Row> rows =
        file.read(
                "joints", table -> new TableReader(values, bodies, diagnostics).read(table, source))
            .orElse(List.of());
    End toolKeys = End.read(file, "tool", Vocabulary.TOOL, diagnostics);
    Row tool = toolKeys.row(values, bodies);
    Description description =
        new Description(
            source,
            file.read("name", DescriptionReader::name).orElse(source.stem()),
            file.get("name").map(Tree::at).orElse(Position.START),
            file.read("package", DescriptionReader::packageName),
            header.convention(),
            header.units(),
            parameters.names(),
            evaluator.bareNames(),
            parameters.free(),
            parameters.units().found(),
            bodies.gravity(file),
            base,
            rows,
            tool,
            values.axis(toolKeys.fields()));
    bodies.check(description);
    // A faulty value stands as zero, which would set off the warnings.
    if (!diagnostics.hasErrors()) {
      if (!file.has("convention") && description.hasDhRows()) {
        diagnostics.warning(
            file.keyAt("joints"),
            "no convention is stated, so the table is read as standard; add 'convention: standard'"
                + " or 'convention: modified'");
      }
      parameters.warnOfMistakes();
      new Plausibility(description, diagnostics).check();
    }
    diagnostics.finish();
    return description;
  }

  static String name(Tree tree) {
    String name = Fields.scalar(tree, "a name").text().strip();
    if (name.length() > LONGEST_NAME) {
      throw new Problem(tree.at(), "this name is too long; keep it within 100 characters");
    }
    return name;
  }

  static String importCommand(Source source) {
    boolean plain = source.file().matches("[\\w./\\\\:-]+");
    String file = plain ? source.file() : "'" + source.file().replace("'", "'\\''") + "'";
    return "kinegen import "
        + file
        + " -o "
        + (source.stem().equals("arm") ? "my-arm" : "arm")
        + ".yaml";
  }

  static Mapping root(Source source) {
    String text = source.text().stripLeading();
    boolean foreign =
        IMPORTED.contains(source.extension()) || (text.startsWith("<") && !text.startsWith("<<"));
    Tree root = foreign ? null : Trees.parse(source, MOST_NODES);
    if (root instanceof Mapping map) {
      return map;
    }
    throw source.refusal(
        Position.START,
        root != null && root.isNothing()
            ? "the file is empty; add a 'joints' table, or start from: kinegen init"
            : "this is not a kinegen description; to make one from it, run: "
                + importCommand(source));
  }

  private static String packageName(Tree tree) {
    String name = Fields.scalar(tree, "a Java package").text();
    Optional<String> fault = PackageNames.fault(name);
    if (fault.isPresent()) {
      throw new Problem(tree.at(), fault.get());
    }
    return name;
  }

  /** The keys of the base or the tool. */
  private record End(Position at, Fields fields) {
    static End read(Fields file, String key, Vocabulary keys, Diagnostics diagnostics) {
      Position at = file.get(key).map(Tree::at).orElse(Position.START);
      Mapping none = new Mapping(at, List.of());
      Mapping map =
          file.read(
                  key,
                  tree ->
                      tree.isNothing()
                          ? none
                          : Fields.mapping(tree, key + ": {xyz: [0, 0, 0.1], rpy: [0, 0, 0]}"))
              .orElse(none);
      return new End(at, new Fields(map, keys, diagnostics));
    }

    Row row(ValueReader values, BodyReader bodies) {
      return Row.fixed(at, values.placement(at, fields), bodies.body(at, fields));
    }
  }
}
