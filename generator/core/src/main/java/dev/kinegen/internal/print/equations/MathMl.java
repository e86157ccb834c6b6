package dev.kinegen.internal.print.equations;

import com.samskivert.mustache.Escapers;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.formula.Notation;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** MathML Core, which every current browser renders. */
final class MathMl extends Notation implements Typesetter {
  private final Set<String> names;

  MathMl(Set<String> names) {
    this.names = names;
  }

  @Override
  public Notation notation() {
    return this;
  }

  @Override
  public String matrix(List<List<String>> rows) {
    return rows.stream()
        .map(
            row ->
                element(
                    "mtr",
                    row.stream().map(cell -> element("mtd", cell)).collect(Collectors.joining())))
        .collect(Collectors.joining("", "<mtable>", "</mtable>"));
  }

  @Override
  public String escape(String text) {
    return Escapers.HTML.escape(Source.printable(text));
  }

  @Override
  protected String name(String name) {
    Glyph glyph = Glyph.of(name, names);
    String base = element("mi", glyph.greek().orElse(glyph.base()));
    String below = glyph.subscript().replace('-', '−');
    return below.isEmpty()
        ? base
        : element("msub", base + element(Character.isDigit(below.charAt(0)) ? "mn" : "mi", below));
  }

  @Override
  protected String number(String digits) {
    String[] parts = digits.split("e", -1);
    return parts.length == 1
        ? element("mn", digits)
        : element("mn", parts[0])
            + "<mo>×</mo>"
            + element("msup", "<mn>10</mn>" + element("mn", parts[1].replace('-', '−')));
  }

  @Override
  protected String pi() {
    return "<mi>π</mi>";
  }

  @Override
  protected String degrees(String digits) {
    return number(digits) + "<mtext>°</mtext>";
  }

  @Override
  protected String call(String function, List<String> arguments) {
    String inner = String.join("<mo>,</mo>", arguments);
    return function.equals("sqrt")
        ? element("msqrt", inner)
        : element("mi", function) + parenthesize(inner);
  }

  @Override
  protected String parenthesize(String inner) {
    return element(
        "mrow", "<mo stretchy=\"false\">(</mo>" + inner + "<mo stretchy=\"false\">)</mo>");
  }

  @Override
  protected String signed(boolean negative, boolean first, String term) {
    if (first) {
      return negative ? "<mo form=\"prefix\">−</mo>" + term : term;
    }
    return "<mo form=\"infix\">" + (negative ? "−" : "+") + "</mo>" + term;
  }

  @Override
  protected String product(List<String> factors) {
    return String.join("<mspace width=\"0.15em\"></mspace>", factors);
  }

  @Override
  protected String fraction(List<String> above, List<String> below) {
    return element("mfrac", element("mrow", product(above)) + element("mrow", product(below)));
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }
}
