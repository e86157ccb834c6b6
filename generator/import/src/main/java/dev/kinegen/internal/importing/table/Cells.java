package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.description.Snapping;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Syntax;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.ValueParser;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the importer needs to know of a cell's value. Faults are left for the reader to report. */
public final class Cells {
  private static final Set<String> WORDS = Set.of("name", "type", "flip");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\d_.])[\\d.]+([eE][-+]?\\d+)?");

  private Cells() {}

  /** Returns the names in a value, or in all the values below a node. */
  static List<Syntax.Name> names(Tree tree) {
    if (tree instanceof Tree.Sequence list) {
      return list.items().stream().flatMap(item -> names(item).stream()).toList();
    }
    if (tree instanceof Tree.Mapping map) {
      return map.entries().stream()
          .filter(entry -> !WORDS.contains(entry.key().text()))
          .flatMap(entry -> names(entry.value()).stream())
          .toList();
    }
    return nodes((Scalar) tree).stream()
        .filter(Syntax.Name.class::isInstance)
        .map(Syntax.Name.class::cast)
        .toList();
  }

  static boolean hasVariable(@Nullable Tree tree) {
    return tree != null
        && names(tree).stream().anyMatch(name -> JointVariable.of(name).isPresent());
  }

  /** Returns whether a value, or one below a node, has a number other than 0 and no unit. */
  static boolean hasBareNumber(@Nullable Tree tree) {
    if (tree instanceof Tree.Sequence list) {
      return list.items().stream().anyMatch(Cells::hasBareNumber);
    }
    if (tree instanceof Tree.Mapping map) {
      return map.entries().stream().anyMatch(entry -> hasBareNumber(entry.value()));
    }
    List<Syntax> nodes = tree instanceof Scalar cell ? nodes(cell) : List.of();
    return nodes.stream().anyMatch(n -> n instanceof Syntax.Literal x && x.value().signum() != 0)
        && nodes.stream().noneMatch(n -> n instanceof Syntax.Measure || n instanceof Syntax.Pi);
  }

  /** Returns whether a cell is empty, or has only dashes. */
  public static boolean isBlank(Tree cell) {
    return cell.isNothing()
        || (cell instanceof Scalar scalar && Markup.strip(scalar.text()).matches("-*"));
  }

  /** Returns whether a value has no name in it, as {@code pi/2} and {@code 5 mm}. */
  public static boolean isConstant(Scalar cell) {
    List<Syntax> nodes = nodes(cell);
    return !nodes.isEmpty() && nodes.stream().noneMatch(Syntax.Name.class::isInstance);
  }

  /** Returns whether a value adds something other than 0 to its joint variable, if it has one. */
  static boolean hasAmount(@Nullable Tree tree) {
    return tree instanceof Scalar cell
        && nodes(cell).stream()
            .anyMatch(
                node ->
                    node instanceof Syntax.Pi
                        || (node instanceof Syntax.Literal number && number.value().signum() != 0)
                        || (node instanceof Syntax.Name name && JointVariable.of(name).isEmpty()));
  }

  /** Returns whether a value, or one below a node, has a unit of length written on it. */
  static boolean hasLengthUnit(@Nullable Tree tree) {
    return tree instanceof Scalar cell
        ? nodes(cell).stream()
            .anyMatch(
                node ->
                    node instanceof Syntax.Measure value
                        && value.unit().dimension() == Dimension.LENGTH)
        : tree != null && Nodes.children(tree).stream().anyMatch(Cells::hasLengthUnit);
  }

  /** Returns a word or a number without its markup, or nothing for a list or a map. */
  public static String text(@Nullable Tree cell) {
    return cell instanceof Scalar scalar ? Markup.strip(scalar.text()) : "";
  }

  /** Writes a column's unit into a cell, for a column that is not in the file's unit. */
  static Scalar inUnit(Scalar cell, Unit unit) {
    List<Syntax> nodes = nodes(cell);
    long numbers = nodes.stream().filter(Syntax.Literal.class::isInstance).count();
    long variables =
        names(cell).stream().filter(name -> JointVariable.of(name).isPresent()).count();
    if (isOffset(nodes) && variables == names(cell).size()) {
      return rewrite(cell, NUMBER.matcher(cell.text()).replaceAll("$0 " + unit.symbol()));
    }
    boolean hasOwnUnit =
        nodes.stream()
            .anyMatch(node -> node instanceof Syntax.Pi || node instanceof Syntax.Measure);
    if (nodes.isEmpty()
        || (hasOwnUnit
            && variables == names(cell).size()
            && numbers <= 2
            && isOneTerm(nodes, variables))) {
      return cell;
    }
    if (hasOwnUnit || variables > 0) {
      throw new Problem(
          cell.at(),
          "the columns differ in their units, so this value is ambiguous; use one unit for all");
    }
    return rewrite(cell, "(" + cell.text() + ") " + unit.symbol());
  }

  /** Writes 1.5708 as pi/2, as the reader would take it. Returns the cell itself otherwise. */
  public static Scalar snapped(Scalar cell, Diagnostics diagnostics) {
    List<Syntax> nodes = nodes(cell);
    List<BigDecimal> numbers =
        nodes.stream()
            .filter(Syntax.Literal.class::isInstance)
            .map(node -> ((Syntax.Literal) node).value())
            .toList();
    boolean isPlain =
        cell.tag().isEmpty()
            && numbers.size() == 1
            && isOffset(nodes)
            && names(cell).size() == (hasVariable(cell) ? 1 : 0);
    OptionalInt quarters =
        isPlain && numbers.get(0).doubleValue() < 100
            ? Snapping.snap(numbers.get(0))
            : OptionalInt.empty();
    if (quarters.isEmpty()) {
      return cell;
    }
    String exact = NUMBER.matcher(cell.text()).replaceAll(Snapping.text(quarters.getAsInt()));
    diagnostics.note(cell.at(), cell.text() + " is written as " + exact);
    return rewrite(cell, exact);
  }

  public static Scalar rewrite(Scalar cell, String text) {
    return new Scalar(cell.at(), text, cell.tag(), cell.quoted());
  }

  /** Returns whether a value only adds and subtracts numbers and names. */
  private static boolean isOffset(List<Syntax> nodes) {
    return nodes.stream()
        .allMatch(
            node ->
                node instanceof Syntax.Literal
                    || node instanceof Syntax.Name
                    || node instanceof Syntax.Negation
                    || isSum(node));
  }

  /** Returns whether nothing is added but the joint variable. */
  private static boolean isOneTerm(List<Syntax> nodes, long variables) {
    return nodes.stream().filter(Cells::isSum).count() <= variables;
  }

  private static boolean isSum(Syntax node) {
    return node instanceof Syntax.Binary binary
        && (binary.operator() == '+' || binary.operator() == '-');
  }

  private static List<Syntax> nodes(Scalar cell) {
    try {
      return cell.isNothing() ? List.of() : ValueParser.parse(cell, name -> false).nodes();
    } catch (Problem reportedLater) {
      return List.of();
    }
  }
}
