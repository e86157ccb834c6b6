package dev.kinegen.internal.print.python;

import com.samskivert.mustache.Mustache;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.functions.Prose;
import dev.kinegen.internal.print.functions.Straight;
import dev.kinegen.internal.print.infix.Glossary;
import dev.kinegen.internal.print.python.PythonFunctions.Printed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints an arm's module. The parts that are the same for every arm are in its template. */
public final class ModulePrinter {
  private static final String USAGE =
      "A pose is a 4x4 matrix. Joint values are on an array's last axis, and any axes before it"
          + " count postures. A wrong shape is a ValueError, and an angle that is not finite gives"
          + " NaN.";

  /** The template's functions that only some modules need. */
  private static final List<String> HELPERS =
      List.of(
          "_evaluate_each",
          "_labels",
          "_solve",
          "_pose_goal",
          "_position_goal",
          "_pitched_goal",
          "_pointing_goal");

  private ModulePrinter() {}

  public static String print(Compilation arm) {
    Keywords keywords = Keywords.of(arm.description(), arm.construction());
    PythonFunctions printer = new PythonFunctions(keywords, arm.description().dof());
    List<Printed> functions = new ArrayList<>();
    Straight.allOf(arm).forEach(function -> functions.add(printer.straight(function)));
    arm.inverses().forEach(form -> functions.add(printer.inverse(form)));
    arm.configuration().ifPresent(labels -> functions.add(printer.configuration(labels)));

    Lines heading = new Lines("");
    PythonText.docstring(Prose.heading(arm, USAGE + keywords.inWords()), heading);
    String outer = joined(functions.stream().map(Printed::outer));
    Map<String, Object> values = new HashMap<>();
    values.put("mark", PythonText.comment(arm.mark()));
    values.put("heading", heading.toString().stripTrailing());
    values.put("hasParameters", !keywords.names().isEmpty());
    values.put("constants", constants(arm, functions));
    values.put("outer", outer);
    values.put(
        "kernels",
        joined(
            Stream.concat(
                keywords.names().isEmpty() ? Stream.empty() : Stream.of(keywords.function()),
                functions.stream().map(Printed::kernel))));
    HELPERS.forEach(helper -> values.put(helper, outer.contains(helper + "(")));
    return Mustache.compiler()
        .escapeHTML(false)
        .compile(Resources.text("templates/languages/module.py.mustache"))
        .execute(values);
  }

  private static String joined(Stream<String> functions) {
    return functions.collect(Collectors.joining("\n\n")).stripTrailing();
  }

  /** Linters want constants first, and numbers by their size. */
  private static String sortKey(String name) {
    return (name.length() == 1 ? "_" : "") + name.replaceAll("(?<!\\d)\\d(?!\\d)", "0$0");
  }

  private static String constants(Compilation arm, List<Printed> functions) {
    Description description = arm.description();
    Construction construction = arm.construction();
    List<String> indices = construction.jointIndices();
    List<String> exported =
        Stream.of(
                Stream.of("NAME", "DOF", "JOINT_NAMES"),
                indices.stream(),
                functions.stream().map(Printed::name))
            .flatMap(names -> names)
            .sorted(Comparator.comparing(ModulePrinter::sortKey))
            .map(PythonText::literal)
            .toList();
    List<String> joints =
        IntStream.range(0, description.dof())
            .mapToObj(joint -> PythonText.literal(description.jointName(joint)))
            .toList();
    Lines lines = new Lines("    ").open("__all__ = [").add(Lines.commas(exported) + ",", "");
    lines
        .close("]")
        .paragraph()
        .add("NAME = " + PythonText.literal(description.name()))
        .add("DOF = " + description.dof())
        .add("JOINT_NAMES = " + PythonText.tuple(joints))
        .paragraph()
        .add("# Each joint's index in q.");
    IntStream.range(0, indices.size()).forEach(i -> lines.add(indices.get(i) + " = " + i));
    lines.paragraph();
    construction
        .constants()
        .forEach(
            (name, value) ->
                lines.add(
                    name
                        + " = "
                        + PythonText.number(value)
                        + Glossary.explain(name, construction, description)
                            .map(text -> "  " + PythonText.comment(text))
                            .orElse("")));
    return lines.toString().stripTrailing();
  }
}
