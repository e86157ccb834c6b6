package dev.kinegen.internal.print.c;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.print.functions.Prose;
import dev.kinegen.internal.print.infix.Glossary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the structure for an arm's parameters without values, and the function that fills it. */
final class CParameters {
  private CParameters() {}

  static String of(Description description, CSyntax arm) {
    Construction construction = arm.construction();
    Set<String> members = Names.members(construction);
    Lines structure =
        new Lines("  ")
            .add(
                "/** What follows from the parameters. Only %s sets it. */"
                    .formatted(arm.global("init")))
            .open("typedef struct {");
    members.forEach(name -> structure.add(arm.real() + " " + name + ";"));
    structure.close("} " + arm.global("parameters") + ";");
    CSyntax syntax = new CSyntax(arm.prefix(), arm.precision(), construction, members, false);
    return structure + "\n" + init(description, syntax);
  }

  private static Lines init(Description description, CSyntax syntax) {
    Construction construction = syntax.construction();
    List<String> arguments = construction.arguments();
    Lines lines =
        CFunctions.begin(
            "Takes the numbers that one would write in the description. Returns 1; or 0 if a value"
                + " is not finite or a mass is negative, and then leaves NaN for every result that"
                + " depends on a parameter.\n\n"
                + IntStream.range(0, arguments.size())
                    .mapToObj(i -> arguments.get(i) + ": " + Prose.parameter(description, i))
                    .collect(Collectors.joining("\n")),
            "static inline int %s(%s *p,%s%s) {"
                .formatted(
                    syntax.global("init"),
                    syntax.global("parameters"),
                    Lines.SOFT,
                    Lines.commas(arguments.stream().map(n -> syntax.real() + " " + n).toList())));
    List<String> finite = new ArrayList<>(arguments);
    arguments.forEach(name -> lines.add("p->%1$s = %1$s;".formatted(name)));
    for (Construction.Assigned step : construction.assignments()) {
      lines.add(
          "%s%s = %s;%s"
              .formatted(
                  syntax.members().contains(step.name()) ? "p->" : syntax.real() + " ",
                  step.name(),
                  syntax.of(step.value()),
                  Glossary.explain(step.name(), construction, description)
                      .map(CText::remark)
                      .orElse("")));
      if (step.mustBeFinite()) {
        finite.add(step.name());
      }
    }
    List<String> faults = new ArrayList<>();
    faults.add("!%s(values, %s)".formatted(syntax.global("is_finite"), finite.size()));
    construction
        .masses()
        .forEach(mass -> faults.add("!(" + syntax.compared(mass.value()) + " >= 0)"));
    return lines
        .paragraph()
        .add(
            "const %s values[] = {%s};"
                .formatted(
                    syntax.real(), Lines.commas(finite.stream().map(syntax::variable).toList())))
        .open("if (" + String.join(Lines.SOFT + "|| ", faults) + ") {")
        .add("memset(p, 0xff, sizeof *p); // these bits are a NaN")
        .add("return 0;")
        .close("}")
        .add("return 1;")
        .close("}");
  }
}
