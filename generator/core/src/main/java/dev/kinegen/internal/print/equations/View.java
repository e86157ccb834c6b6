package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import dev.kinegen.internal.print.formula.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the report templates see. Math is typeset already; the templates escape all other text. */
final class View {
  /** The characters of plain text that make about one line of typeset math. */
  private static final int LINE = 100;

  /** The widest matrix, in the same measure, that is shown with its entries in place. */
  private static final int MATRIX = 80;

  private final Compilation arm;
  private final Sheet sheet;
  private final Typesetter typesetter;
  private final Notation notation;

  View(Compilation arm, Sheet sheet, Typesetter typesetter) {
    this.arm = arm;
    this.sheet = sheet;
    this.typesetter = typesetter;
    this.notation = typesetter.notation();
  }

  Map<String, Object> of(Request request) {
    Description description = arm.description();
    ArmTable table = ArmTable.of(description);
    Map<String, Object> view =
        object(
            "name",
            description.name(),
            "version",
            Resources.version(),
            "subject",
            request.frame().isPresent() ? "frame " + request.frame().getAsInt() : "the tool",
            "conventions",
            String.join(" ", ArmTable.conventions(description)),
            "units",
            description.units().length().symbol() + " and " + description.units().angle().symbol(),
            "joints",
            description.dof() == 1 ? "q1" : "q1..q" + description.dof(),
            "document",
            !request.fragment(),
            "tableText",
            table.text(),
            "wideTable",
            table.text().stream().anyMatch(line -> line.length() > LINE),
            "rows",
            table.lines().stream().map(this::row).toList(),
            "free",
            sheet.free().stream().map(notation::print).collect(Collectors.joining(", ")),
            "renamed",
            sheet.renamed().entrySet().stream()
                .map(e -> object("from", e.getKey(), "to", e.getValue()))
                .toList(),
            "inverse",
            String.join(" ", arm.reachability().inWords()),
            "costs",
            arm.methods().stream().map(this::cost).toList());
    view.put("sections", sections(request).stream().flatMap(Optional::stream).toList());
    return view;
  }

  private List<Optional<Map<String, Object>>> sections(Request request) {
    int dof = arm.description().dof();
    Function<Function<Assignment, Formula>, List<List<Formula>>> jacobian =
        entry ->
            IntStream.range(0, sheet.jacobian().size() / dof)
                .mapToObj(
                    row ->
                        sheet.jacobian().subList(row * dof, (row + 1) * dof).stream()
                            .map(entry)
                            .toList())
                .toList();
    boolean isText = request.format() == Format.TEXT;
    return List.of(
        section("Constants", List.of(), sheet.constants()),
        section("Sines and cosines", List.of(), sheet.angles()),
        section("Intermediate terms", List.of(), sheet.terms()),
        links(request.format() == Format.LATEX || request.format() == Format.MARKDOWN),
        result("Pose", "T", entry -> Sheet.matrix(sheet.pose(), entry), sheet.pose(), isText),
        result(
            "Jacobian: rows vx, vy, vz, wx, wy, wz in world axes",
            "J",
            jacobian,
            sheet.jacobian(),
            isText));
  }

  /** On paper, a matrix that is too wide is given entry by entry. */
  private Optional<Map<String, Object>> links(boolean onPaper) {
    List<Map<String, Object>> matrices = new ArrayList<>();
    List<Assignment> entries = new ArrayList<>();
    for (Sheet.Link link : sheet.links()) {
      List<List<Formula>> filled = Sheet.matrix(link.entries(), Assignment::value);
      if (onPaper && !fits(filled)) {
        Function<Assignment, Formula.Name> name =
            entry ->
                new Formula.Name(link.name().text().replace("_", "") + "_" + entry.name().text());
        filled = Sheet.matrix(link.entries(), name::apply);
        link.entries()
            .forEach(entry -> entries.add(new Assignment(name.apply(entry), entry.value())));
      }
      matrices.add(matrix(link.name(), filled));
    }
    return section("A-matrices", matrices, entries);
  }

  /** Shows a result as a filled matrix if that fits, and otherwise entry by entry. */
  private Optional<Map<String, Object>> result(
      String title,
      String name,
      Function<Function<Assignment, Formula>, List<List<Formula>>> arrange,
      List<Assignment> entries,
      boolean isText) {
    if (isText || entries.isEmpty()) {
      return section(title, List.of(), entries);
    }
    Formula.Name symbol = new Formula.Name(name);
    List<List<Formula>> filled = arrange.apply(Assignment::value);
    Set<Formula.Name> names = entries.stream().map(Assignment::name).collect(Collectors.toSet());
    if (fits(filled)
        && entries.stream().flatMap(entry -> entry.value().names()).noneMatch(names::contains)) {
      return section(title, List.of(matrix(symbol, filled)), List.of());
    }
    List<List<Formula>> outline = arrange.apply(Assignment::name);
    return section(title, fits(outline) ? List.of(matrix(symbol, outline)) : List.of(), entries);
  }

  /** LaTeX's matrices have at most ten columns. */
  private static boolean fits(List<List<Formula>> rows) {
    int columns = rows.get(0).size();
    return columns <= 10
        && IntStream.range(0, columns)
                .map(
                    column ->
                        3 + rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0))
                .sum()
            <= MATRIX;
  }

  private Optional<Map<String, Object>> section(
      String title, List<Map<String, Object>> matrices, List<Assignment> assignments) {
    if (matrices.isEmpty() && assignments.isEmpty()) {
      return Optional.empty();
    }
    boolean isCompact =
        assignments.stream().allMatch(a -> width(a.name()) + width(a.value()) < LINE / 3);
    List<Map<String, Object>> equations = assignments.stream().map(this::equation).toList();
    int perLine = isCompact ? 2 : 1;
    List<Map<String, Object>> lines = new ArrayList<>();
    for (int at = 0; at < equations.size(); at += perLine) {
      lines.add(object("cells", equations.subList(at, Math.min(at + perLine, equations.size()))));
    }
    return Optional.of(
        object(
            "title", title,
            "matrices", matrices,
            "equations", equations,
            "hasEquations", !equations.isEmpty(),
            "compact", isCompact,
            "lines", lines));
  }

  private Map<String, Object> equation(Assignment assignment) {
    return object(
        "left", notation.print(assignment.name()),
        "chunks", typesetter.chunks(notation.terms(assignment.value())));
  }

  private Map<String, Object> matrix(Formula.Name name, List<List<Formula>> rows) {
    return object(
        "left", notation.print(name),
        "right",
            typesetter.matrix(
                rows.stream().map(row -> row.stream().map(notation::print).toList()).toList()));
  }

  private Map<String, Object> row(ArmTable.Line line) {
    List<String> cells = line.cells().stream().map(notation::print).toList();
    return object(
        "label", line.label(),
        "joint", line.name(),
        "type", line.type(),
        "placement", line.isPlacement(),
        "cells", cells,
        "place", line.isPlacement() ? ArmTable.placement(line) : "",
        "limits", ArmTable.limits(line));
  }

  private Map<String, Object> cost(Compilation.Listed<Method> method) {
    Cost cost = method.cost();
    return object(
        "method", method.what().name(),
        "multiplies", cost.multiplies(),
        "additions", cost.additions(),
        "sincos", cost.sincos());
  }

  private static int width(Formula formula) {
    return Notation.TEXT.print(formula).length();
  }
}
