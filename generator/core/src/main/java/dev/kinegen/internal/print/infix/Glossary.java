package dev.kinegen.internal.print.infix;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Origin;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Says what a generated constant is, in a few words or as a formula, for a comment beside it. */
public final class Glossary {
  private static final int MOST_SOURCES = 5;

  /** Patterns for the names that the derivations give, each with its meaning. */
  private static final List<List<String>> TERMS =
      """
      m(\\d+)                  link $1: mass
      m([xyz])(\\d+)           link $2: mass times the $1 of its centre
      (xx|yy|zz)(\\d+)         link $2: moment of inertia $1
      (xy|xz|yz)(\\d+)         link $2: product of inertia $1
      rotor(\\d+)              joint $1: the inertia that its motor adds
      link(\\d+)_([xyz])       link $1: the $2 of its origin, in the link before
      link(\\d+)_(.)([xyz])    link $1: the $3 of its $2 axis, in the link before
      offset(\\d+)             row $1: what is added to the joint's value
      (?:heading|tilt)(\\d+)   row $1: an angle of its oblique axis
      (?:turn|rise|length|aside|twist|beyond|rest)(\\d+)  axis $1 to the next, by their common normal
      inner_reach             the elbow's least span
      outer_reach             the elbow's greatest span
      (length|angle)_rounding  tolerance inside the edge of reach
      (length|angle)_slack    tolerance outside the edge of reach
      area_slack              below this, a joint is free
      """
          .lines()
          .map(line -> List.of(line.split("  +", 2)))
          .toList();

  private static final Infix FORMULAS =
      new Infix(
          new Infix.Syntax() {
            @Override
            public String number(double value) {
              return Decimals.shortest(value);
            }

            @Override
            public String function(Expression.Call call) {
              return call.op().name().toLowerCase(Locale.ROOT);
            }
          });

  private Glossary() {}

  /** Explains a constant or an assignment; or returns nothing, if its name says enough. */
  public static Optional<String> explain(
      String name, Construction construction, Description description) {
    return Optional.ofNullable(construction.origins().get(name))
        .flatMap(origin -> explain(origin, description.parameters()));
  }

  /** The description's own parameters mean what its author meant. */
  private static Optional<String> explain(Origin origin, List<String> parameters) {
    if (origin instanceof Origin.Formula formula) {
      return Optional.of(FORMULAS.print(formula.expression()));
    }
    if (origin instanceof Origin.Computed computed) {
      List<String> from = computed.from();
      String first = String.join(", ", from.subList(0, Math.min(from.size(), MOST_SOURCES)));
      return Optional.of(
          "computed from "
              + (from.isEmpty() ? "the description's numbers" : first)
              + (from.size() > MOST_SOURCES ? " and more" : ""));
    }
    String label = ((Origin.Named) origin).label().replaceFirst("^(cos|sin)_", "");
    return TERMS.stream()
        .filter(term -> label.matches(term.get(0)) && !parameters.contains(label))
        .findFirst()
        .map(term -> label.replaceFirst(term.get(0), term.get(1)));
  }
}
