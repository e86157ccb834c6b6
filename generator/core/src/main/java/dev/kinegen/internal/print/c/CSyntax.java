package dev.kinegen.internal.print.c;

import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.print.infix.Infix;
import dev.kinegen.internal.program.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Spells one arm's names and expressions in C. All that is at file scope has the arm's prefix.
 *
 * @param members the variables that are read through {@code p}
 * @param isInBlock whether the arrays are those of a batch's block, at its posture {@code i}
 */
record CSyntax(
    String prefix,
    Precision precision,
    Construction construction,
    Set<String> members,
    boolean isInBlock)
    implements Infix.Syntax {
  /** Returns the syntax for a function with this body. */
  CSyntax in(List<Statement> body) {
    return new CSyntax(prefix, precision, construction, Names.membersIn(body, construction), false);
  }

  CSyntax inBlock() {
    return new CSyntax(prefix, precision, construction, members, true);
  }

  String real() {
    return precision.name().toLowerCase(Locale.ROOT);
  }

  String global(String name) {
    return prefix + "_" + name;
  }

  String constant(String name) {
    return prefix.toUpperCase(Locale.ROOT) + "_" + name;
  }

  boolean hasParameters() {
    return !construction.arguments().isEmpty();
  }

  /** Returns a function's head, with the arm's parameters first if it has any. */
  String head(String type, String name, List<String> parameters) {
    List<String> all = new ArrayList<>(parameters);
    if (hasParameters()) {
      all.add(0, "const " + global("parameters") + " *p");
    }
    return "static inline %s %s(%s) {".formatted(type, global(name), Lines.commas(all));
  }

  String of(Expression expression) {
    return new Infix(this).print(expression);
  }

  String compared(Expression expression) {
    return new Infix(this).compared(expression);
  }

  @Override
  public String number(double value) {
    return CText.number(value, precision);
  }

  @Override
  public String variable(String name) {
    if (construction.constants().containsKey(name)) {
      return constant(name);
    }
    return members.contains(name) ? "p->" + name : name;
  }

  @Override
  public String function(Expression.Call call) {
    String name = call.op().name().toLowerCase(Locale.ROOT);
    String suffix = precision == Precision.FLOAT ? "f" : "";
    return switch (call.op()) {
      case REDUCE -> global(name);
      case ABS, MIN, MAX -> "f" + name + suffix;
      default -> name + suffix;
    };
  }

  @Override
  public String element(String array, int index) {
    return switch (isInBlock ? array : "") {
      case "q" -> "q[" + index + "][start + i]";
      case "pose" -> "block[" + index + "][i]";
      default -> array + "[" + index + "]";
    };
  }

  @Override
  public String softSpace() {
    return Lines.SOFT;
  }
}
