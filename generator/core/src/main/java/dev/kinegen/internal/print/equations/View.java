package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;

/** What the report templates see. Math is typeset already; the templates escape all other text. */
record View(Compilation arm, Sheet sheet, Typesetter typesetter, Request request) {
  Map<String, Object> model() {
    Description description = arm.description();
    Convention convention = description.convention();
    Unit angle = description.units().angle();
    boolean isPage = request.format() == Format.HTML;
    ArmTable table =
        isPage
            ? ArmTable.inFileUnits(description, false)
            : ArmTable.inOneAngleUnit(description, angle != Unit.RAD);
    return object(
        "name", description.name(),
        "version", Resources.version(),
        "subject", request.subject(),
        "conventions", String.join(" ", ArmTable.conventions(description)),
        "units",
            description.units().length().symbol() + " and " + description.units().angle().symbol(),
        "unitWords",
            description.units().length().plural() + " and " + description.units().angle().plural(),
        "given",
            (sheet.pose().isPresent() ? joints("q") : goal(sheet.inverse().orElseThrow()))
                + (sheet.coriolis().isPresent() ? ", " + joints("qd") : ""),
        "solving", sheet.pose().isEmpty(),
        "document", !request.has(Flag.FRAGMENT),
        "tableText", ArmTable.of(description).text(Tables.headings(convention)),
        "tables", new Tables(table, convention, typesetter).model(),
        "values",
            table.parameters().stream()
                .map(p -> object("name", inline(p.name()), "value", inline(p.value())))
                .toList(),
        "free", sheet.free().values().stream().map(this::inline).collect(Collectors.joining(", ")),
        "renamed",
            sheet.renamed().entrySet().stream()
                .map(e -> object("from", e.getKey(), "to", inline(e.getValue())))
                .toList(),
        "masses", description.hasMasses() && request.frame().isEmpty(),
        "inverse", String.join(" ", arm.reachability().inWords()),
        "costs", arm.methods().stream().map(View::cost).toList(),
        "sections", sections(isPage && angle == Unit.DEG));
  }

  /** The page shows its angles in degrees if the file does. */
  private List<Map<String, Object>> sections(boolean inDegrees) {
    Blocks blocks = new Blocks(typesetter);
    boolean isOnPaper = request.format() == Format.LATEX || request.format() == Format.MARKDOWN;
    List<Map<String, Object>> sections = new ArrayList<>();
    BiConsumer<String, List<Assignment>> list =
        (title, lines) -> {
          if (!lines.isEmpty()) {
            sections.add(section(title, blocks.lines("", lines)));
          }
        };
    list.accept(
        "Constants", inDegrees ? withDegrees(sheet.constants(), this::isAngle) : sheet.constants());
    sheet.inverse().filter(unused -> isText()).ifPresent(own -> sections.add(inverse(own, blocks)));
    list.accept(
        "Sines and cosines",
        inDegrees ? withDegrees(sheet.angles(), name -> true) : sheet.angles());
    list.accept("Intermediate terms", sheet.terms());
    if (!sheet.links().isEmpty()) {
      sections.add(
          section(
              "A-matrices",
              isOnPaper ? blocks.fitted("", sheet.links()) : blocks.filled(sheet.links())));
    }
    sheet.pose().ifPresent(pose -> sections.add(section("Pose", result(pose, blocks))));
    sheet
        .jacobian()
        .ifPresent(
            own ->
                sections.add(
                    section(
                        "Jacobian: rows vx, vy, vz, wx, wy, wz in " + request.axesInWords(),
                        result(own.grid(), blocks))));
    sheet.singularities().ifPresent(own -> sections.add(singularities(own, blocks)));
    sheet
        .inverse()
        .filter(unused -> !isText())
        .ifPresent(own -> sections.add(inverse(own, blocks)));
    sheet
        .dynamics()
        .ifPresent(
            own -> {
              list.accept("Intermediate terms of the dynamics", own.terms());
              list.accept(
                  "Gravity torques: what holds the arm still, in N m (N for a slide)",
                  own.torques());
              sections.add(section("Mass matrix, in SI units", result(own.massMatrix(), blocks)));
            });
    sheet
        .coriolis()
        .ifPresent(
            own -> {
              list.accept("Intermediate terms of the Christoffel symbols", own.terms());
              list.accept("Christoffel symbols", own.symbols());
              sections.add(
                  section(
                      "Coriolis matrix",
                      result(
                          "With the joints' speeds qd, their torques are M qdd + C qd + tau.",
                          own.matrix(),
                          blocks)));
            });
    return sections;
  }

  private Map<String, Object> result(Grid grid, Blocks blocks) {
    return result("", grid, blocks);
  }

  private Map<String, Object> result(String remark, Grid grid, Blocks blocks) {
    return isText() ? blocks.lines(remark, grid.entries()) : blocks.fitted(remark, List.of(grid));
  }

  private static Map<String, Object> singularities(Sheet.Singularities own, Blocks blocks) {
    String meaning =
        own.determinant().value().equals(Formula.zero())
            ? "They are dependent at every posture."
            : "Where it is zero, the arm is singular.";
    List<Map<String, Object>> all = new ArrayList<>();
    all.add(
        blocks.lines(
            "The determinant of the Jacobian's rows %s, in world axes. %s"
                .formatted(own.rows().inWords(), meaning),
            List.of(own.determinant())));
    if (!own.factors().isEmpty()) {
      all.add(blocks.lines("Its factors, by the part of the arm that is singular.", own.factors()));
    }
    return object("title", "Singularities", "blocks", all);
  }

  private Map<String, Object> inverse(Sheet.Solution inverse, Blocks blocks) {
    ClosedForm form = inverse.form().form();
    List<Map<String, Object>> all = new ArrayList<>();
    String goal = form.goal() == GoalKind.POSE ? "the pose" : "the position";
    String holding = form.held().isPresent() ? " and joint " + (form.held().getAsInt() + 1) : "";
    all.add(
        blocks.lines(
            "The joints, given %s%s. The goal must be within reach, and at no singularity."
                .formatted(goal, holding),
            List.of()));
    if (inverse.form().isOverdetermined()) {
      all.add(
          blocks.lines(
              "These steps use only some of the goal, so test each solution against all of it.",
              List.of()));
    }
    if (!inverse.signs().isEmpty()) {
      String count = "That gives up to " + form.maxSolutions() + " solutions.";
      all.add(
          isText()
              ? blocks.lines(
                  "Each sign is 1 or -1. " + count,
                  inverse.signs().stream()
                      .map(sign -> new Assignment(sign, Formula.number(BigFraction.ONE)))
                      .toList())
              : blocks.lines(
                  "Where a line has a choice of signs, take all its upper or all its lower ones. "
                      + count,
                  List.of()));
    }
    inverse.stages().forEach(stage -> all.add(blocks.lines(stage.purpose(), stage.lines())));
    return object("title", "Inverse: " + form.family(), "blocks", all);
  }

  private String joints(String prefix) {
    int dof = arm.description().dof();
    return prefix + 1 + (dof == 1 ? "" : ".." + prefix + dof);
  }

  private static String goal(Sheet.Solution inverse) {
    ClosedForm form = inverse.form().form();
    return (form.goal() == GoalKind.POSE ? "r11..r33, " : "")
        + "px, py, pz"
        + (form.held().isPresent() ? ", q" + (form.held().getAsInt() + 1) : "");
  }

  private boolean isAngle(Formula.Name name) {
    return sheet.angleConstants().contains(name);
  }

  private static List<Assignment> withDegrees(
      List<Assignment> lines, Predicate<Formula.Name> isAngle) {
    return lines.stream()
        .map(
            line ->
                isAngle.test(line.name())
                    ? new Assignment(line.name(), ArmTable.inDegrees(line.value()))
                    : line)
        .toList();
  }

  private boolean isText() {
    return request.format() == Format.TEXT;
  }

  private String inline(Formula formula) {
    return typesetter.inline(typesetter.notation().print(formula));
  }

  private static Map<String, Object> section(String title, Map<String, Object> block) {
    return object("title", title, "blocks", List.of(block));
  }

  private static Map<String, Object> cost(Compilation.Listed<Method> method) {
    Cost cost = method.cost();
    return object(
        "method", method.what().name(),
        "multiplies", cost.multiplies(),
        "additions", cost.additions(),
        "sincos", cost.sincos());
  }
}
