package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import dev.kinegen.internal.print.formula.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets equations and matrices for the templates. A block is a remark, some matrices and some lines.
 */
record Blocks(Typesetter typesetter) {
  /** The characters of plain text that make about one line of typeset math. */
  private static final int LINE = 100;

  /** The widest matrix, in the same measure. */
  private static final int MATRIX = 80;

  /** Once a matrix needs names, only entries up to this width stay in it. */
  private static final int SHORT_ENTRY = 12;

  /** As many as LaTeX's matrices have. */
  private static final int MOST_COLUMNS = 10;

  Map<String, Object> lines(String remark, List<Assignment> lines) {
    return block(remark, List.of(), lines);
  }

  /** Shows matrices with all their entries in place, however wide. */
  Map<String, Object> filled(List<Grid> grids) {
    return block("", grids.stream().map(grid -> matrix(grid, Set.of())).toList(), List.of());
  }

  /** Shows matrices with their short entries in place, and lists the long ones after them. */
  Map<String, Object> fitted(String remark, List<Grid> grids) {
    List<Map<String, Object>> matrices = new ArrayList<>();
    List<Assignment> lines = new ArrayList<>();
    for (Grid grid : grids) {
      Optional<Set<Assignment>> named = entriesToName(grid);
      named.ifPresent(some -> matrices.add(matrix(grid, some)));
      grid.entries().stream()
          .filter(entry -> named.isEmpty() || named.get().contains(entry))
          .forEach(lines::add);
    }
    return block(remark, matrices, lines);
  }

  /** Returns the fewest that make a matrix fit, by their width; nothing if it never does. */
  private static Optional<Set<Assignment>> entriesToName(Grid grid) {
    return IntStream.concat(
            IntStream.of(Integer.MAX_VALUE),
            IntStream.iterate(SHORT_ENTRY, most -> most > 0, most -> most - 1))
        .mapToObj(
            most ->
                grid.entries().stream()
                    .filter(entry -> width(entry.value()) > most)
                    .collect(Collectors.toSet()))
        .filter(named -> fits(cells(grid, named)))
        .findFirst();
  }

  private static List<List<Formula>> cells(Grid grid, Set<Assignment> named) {
    return grid.rows().stream()
        .map(
            row ->
                row.stream()
                    .map(entry -> named.contains(entry) ? entry.name() : entry.value())
                    .toList())
        .toList();
  }

  private static boolean fits(List<List<Formula>> rows) {
    int columns = rows.get(0).size();
    return columns <= MOST_COLUMNS
        && IntStream.range(0, columns)
                .map(
                    column ->
                        3 + rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0))
                .sum()
            <= MATRIX;
  }

  private Map<String, Object> block(
      String remark, List<Map<String, Object>> matrices, List<Assignment> assignments) {
    boolean isCompact =
        remark.isEmpty()
            && assignments.stream().allMatch(a -> width(a.name()) + width(a.value()) < LINE / 3);
    List<Map<String, Object>> equations = assignments.stream().map(this::equation).toList();
    int perLine = isCompact ? 2 : 1;
    List<Map<String, Object>> lines = new ArrayList<>();
    for (int at = 0; at < equations.size(); at += perLine) {
      lines.add(object("cells", equations.subList(at, Math.min(at + perLine, equations.size()))));
    }
    return object(
        "remark", remark,
        "matrices", matrices,
        "hasMatrices", !matrices.isEmpty(),
        "equations", equations,
        "hasEquations", !equations.isEmpty(),
        "compact", isCompact,
        "lines", lines);
  }

  private Map<String, Object> equation(Assignment assignment) {
    List<String> chunks = typesetter.chunks(typesetter.notation().terms(assignment.value()));
    return object("left", print(assignment.name()), "chunks", chunks, "broken", chunks.size() > 1);
  }

  private Map<String, Object> matrix(Grid grid, Set<Assignment> named) {
    List<List<String>> rows =
        cells(grid, named).stream().map(row -> row.stream().map(this::print).toList()).toList();
    return object("left", print(grid.name()), "right", typesetter.matrix(rows));
  }

  private String print(Formula formula) {
    return typesetter.notation().print(formula);
  }

  private static int width(Formula formula) {
    return Notation.TEXT.print(formula).length();
  }
}
