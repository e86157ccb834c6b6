package dev.kinegen.internal.input.value;

import dev.kinegen.internal.input.source.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A parsed value. */
public sealed interface Syntax {
  Position at();

  /** A decimal, with as many digits as were typed. */
  record Literal(Position at, BigDecimal value) implements Syntax {}

  /** The number pi. */
  record Pi(Position at) implements Syntax {}

  /** A parameter or a joint variable. */
  record Name(Position at, String name) implements Syntax {}

  /** A minus sign. */
  record Negation(Position at, Syntax operand) implements Syntax {}

  /** One of {@code + - * /}. */
  record Binary(Position at, char operator, Syntax left, Syntax right) implements Syntax {}

  /** A function, by its standard name. */
  record Application(Position at, String function, List<Syntax> arguments) implements Syntax {}

  /** A value with a unit. */
  record Measure(Position at, Syntax operand, Unit unit) implements Syntax {}

  /** Returns this node and all below it, in the order of the text. */
  default List<Syntax> nodes() {
    List<Syntax> nodes = new ArrayList<>();
    collect(this, nodes);
    return nodes;
  }

  /** Returns the names that are used, in the order of the text. */
  default List<Name> names() {
    return nodes().stream().filter(Name.class::isInstance).map(Name.class::cast).toList();
  }

  private static void collect(Syntax node, List<Syntax> nodes) {
    nodes.add(node);
    if (node instanceof Negation negation) {
      collect(negation.operand(), nodes);
    } else if (node instanceof Measure measure) {
      collect(measure.operand(), nodes);
    } else if (node instanceof Binary binary) {
      collect(binary.left(), nodes);
      collect(binary.right(), nodes);
    } else if (node instanceof Application application) {
      application.arguments().forEach(argument -> collect(argument, nodes));
    }
  }
}
