package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.value.Syntax;
import dev.kinegen.internal.input.value.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the unit that a parameter without a value is in, from the places where it is used. */
final class ArgumentUnits {
  /** A use of a name; it has no unit inside a product of names or a function. */
  private record Use(String name, Optional<Unit> unit) {}

  private final Map<String, Syntax> definitions = new HashMap<>();
  private final Set<Use> uses = new HashSet<>();

  void define(String name, Syntax value) {
    definitions.put(name, value);
  }

  /** Notes a value whose bare numbers are in a unit. */
  void see(Syntax value, Optional<Unit> unit) {
    if (value instanceof Syntax.Name name) {
      Syntax definition = definitions.get(name.name());
      if (uses.add(new Use(name.name(), unit)) && definition != null) {
        see(definition, unit);
      }
    } else if (value instanceof Syntax.Negation negation) {
      see(negation.operand(), unit);
    } else if (value instanceof Syntax.Measure measure) {
      see(measure.operand(), Optional.of(measure.unit()));
    } else if (value instanceof Syntax.Binary binary && isLinear(binary)) {
      see(binary.left(), unit);
      see(binary.right(), unit);
    } else {
      value.names().forEach(name -> see(name, Optional.empty()));
    }
  }

  /** Returns the unit of each name whose plain uses all agree on one. */
  Map<String, Unit> found() {
    return uses.stream()
        .filter(use -> use.unit().isPresent())
        .collect(Collectors.groupingBy(Use::name))
        .values()
        .stream()
        .filter(same -> same.size() == 1)
        .collect(
            Collectors.toUnmodifiableMap(
                same -> same.get(0).name(), same -> same.get(0).unit().orElseThrow()));
  }

  /**
   * Returns whether the operands have the result's unit: in a sum, or with a small whole factor as
   * in {@code width/2}. Any other factor, as in {@code 0.0254*x}, may convert units.
   */
  private static boolean isLinear(Syntax.Binary binary) {
    return switch (binary.operator()) {
      case '*' -> isCount(binary.left()) || isCount(binary.right());
      case '/' -> isCount(binary.right());
      default -> true;
    };
  }

  private static boolean isCount(Syntax value) {
    return value instanceof Syntax.Literal literal
        && literal.value().toPlainString().matches("\\d");
  }
}
