package dev.kinegen.internal.listing;

import dev.kinegen.internal.listing.Expression.Cell;
import dev.kinegen.internal.listing.Expression.Variable;
import dev.kinegen.internal.listing.Statement.Define;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The body of a tiny loop, which loops of the same shape share. It reads all its rows before it
 * writes any, so they may be the same.
 *
 * <p>Each is a method of its own: HotSpot vectorises those within a fraction of a second, and takes
 * seconds over one method with all the loops.
 *
 * @param results the lines whose values it writes
 */
public record Kernel(List<Parameter> parameters, List<Define> lines, List<String> results) {
  /** A row, or a number that is the same for every pose. */
  public record Parameter(String name, boolean isRow) {}

  /**
   * Returns the loop that computes some lines, and writes those that have an output of their name.
   */
  static Block.Loop loop(List<Define> meaning, List<Cell> outputs) {
    Map<Expression, Parameter> arguments = new LinkedHashMap<>();
    Map<Expression, String> locals = new HashMap<>();
    UnaryOperator<Expression> abstracted =
        leaf ->
            new Variable(
                locals.containsKey(leaf)
                    ? locals.get(leaf)
                    : arguments
                        .computeIfAbsent(
                            leaf,
                            unused ->
                                new Parameter(
                                    letter("abcdefgh", arguments.size()), leaf instanceof Cell))
                        .name());
    List<Define> lines = new ArrayList<>();
    for (Define line : meaning) {
      String name = letter("xyzuvw", lines.size());
      lines.add(new Define(name, line.role(), line.value().withLeaves(abstracted)));
      locals.put(new Variable(line.name()), name);
    }
    List<String> results =
        outputs.stream()
            .map(cell -> Objects.requireNonNull(locals.get(new Variable(cell.row()))))
            .toList();
    return new Block.Loop(
        new Kernel(List.copyOf(arguments.values()), List.copyOf(lines), results),
        List.copyOf(arguments.keySet()),
        outputs,
        meaning);
  }

  private static String letter(String letters, int index) {
    int round = index / letters.length();
    return letters.charAt(index % letters.length()) + (round == 0 ? "" : Integer.toString(round));
  }
}
