package dev.kinegen.internal.print.functions;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.print.formula.MassTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a file of functions says of itself, as plain text. Its printer escapes that. */
public final class Prose {
  private Prose() {}

  /** Returns the file's opening lines, with a language's own paragraphs after the tables. */
  public static List<String> heading(Compilation arm, String usage) {
    Description description = arm.description();
    List<String> lines = new ArrayList<>();
    paragraph(
        lines,
        "The kinematics of %s, unrolled from its %s."
            .formatted(
                description.name().replaceAll("\\R", " "),
                description.hasDhRows() ? "Denavit-Hartenberg table" : "joints' axes"));
    paragraph(lines, String.join(" ", ArmTable.conventions(description)));
    table(lines, ArmTable.of(description).text());
    if (description.hasMasses() && arm.contents().includesDynamics()) {
      paragraph(
          lines,
          "The masses, with their centres in %s:".formatted(description.units().length().plural()));
      table(lines, MassTable.text(description));
    }
    paragraph(lines, "Lengths are in metres and angles in radians. " + usage);
    Inverse inverse = arm.reachability().inverse();
    if (arm.contents().includesInverse() && inverse.main().isEmpty()) {
      paragraph(
          lines,
          "There is no closed-form inverse for a whole pose or a point alone, since %s. kinegen's numeric solver is in Java only."
              .formatted(inverse.whyNone()));
    }
    lines.addAll(
        Lines.prose(
            "In the functions, c1 is the cosine of the first joint's angle, s23 the sine of the"
                + " second plus the third, and c2m3 the cosine of the second minus the third."));
    return lines;
  }

  /** Says what a closed form solves for, and what its goal holds. */
  public static String inverse(ClosedForm form) {
    String holding =
        form.held().isPresent()
            ? ", with joint " + (form.held().getAsInt() + 1) + " at its seed"
            : "";
    String aim = "`goal` is the point, then the tool's axis as a unit vector in the tool's frame,";
    String goal =
        switch (form.goal()) {
          case POSE, POSITION -> "";
          case PITCHED -> aim + " then that axis's angle above the world's xy plane. ";
          case POINTING -> aim + " then that axis's direction as a unit vector in the world. ";
        };
    return ("Every solution for a %s%s: %s.\n\n%sAngles are in [-pi, pi], and limits are ignored. A"
            + " joint that the goal leaves free takes its value in `seed`. A goal that is not"
            + " finite, or not well formed to 1e-5, has no solution.")
        .formatted(form.goal().words(), holding, form.family(), goal);
  }

  public static String configuration(Configuration configuration) {
    return configuration.bits().isEmpty()
        ? "Gives 0, as a pose has one solution; -1 if a value is not finite."
        : configuration.bits().stream()
            .map(Configuration.Bit::inWords)
            .collect(
                Collectors.joining(
                    "\n",
                    "Tells a pose's solutions apart; -1 if a value is not finite. It is the sum"
                        + " of:\n\n",
                    ""));
  }

  /** Says what a parameter without a value is. */
  public static String parameter(Description description, int index) {
    String name = description.free().get(index).name();
    return "the parameter "
        + name
        + Optional.ofNullable(description.freeUnits().get(name))
            .map(unit -> ", in " + unit.plural())
            .orElse("");
  }

  private static void paragraph(List<String> lines, String text) {
    lines.addAll(Lines.prose(text));
    lines.add("");
  }

  private static void table(List<String> lines, List<String> rows) {
    rows.forEach(row -> lines.add("    " + row));
    lines.add("");
  }
}
