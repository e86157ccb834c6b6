package dev.kinegen.internal.print.equations;

import com.samskivert.mustache.Escapers;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.print.formula.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** MathML Core, which every current browser renders. */
final class MathMl extends Notation implements Typesetter {
  private static final String INFIX = "<mo form=\"infix\">";
  private static final String COMMA = "<mo>,</mo>";
  private static final String WORD = "<mi class=\"word\">";

  private final Glyphs glyphs;

  MathMl(Glyphs glyphs) {
    this.glyphs = glyphs;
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
    return glyph(glyphs.of(name));
  }

  @Override
  public String glyph(Glyph glyph) {
    String base =
        glyph.equals(Glyph.ROW_BEFORE)
            ? "<mi>i</mi><mo>−</mo><mn>1</mn>"
            : glyph.isNumber() ? element("mn", glyph.base().replace('-', '−')) : identifier(glyph);
    base =
        glyph.primes() == 0
            ? base
            : element("mrow", base + element("mtext", "′".repeat(glyph.primes())));
    String below =
        glyph.below().stream().map(this::glyph).collect(Collectors.joining("<mtext>,</mtext>"));
    return below.isEmpty() ? base : element("msub", base + element("mrow", below));
  }

  /** As in LaTeX, a Greek capital is upright. */
  private static String identifier(Glyph glyph) {
    String start =
        glyph.isWord()
            ? WORD
            : glyph.base().matches("[Α-Ω]") ? "<mi mathvariant=\"normal\">" : "<mi>";
    return start + glyph.base() + "</mi>";
  }

  /** A line may end before any sign or after any comma, except under a root or in a fraction. */
  @Override
  public List<String> chunks(List<String> terms) {
    String whole = String.join("", terms);
    List<String> chunks = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = whole.indexOf('<'); at >= 0; at = whole.indexOf('<', at + 1)) {
      if (depth == 0
          && at > 0
          && (whole.startsWith(INFIX, at) || whole.startsWith(COMMA, at - COMMA.length()))) {
        chunks.add(whole.substring(start, at));
        start = at;
      }
      depth += whole.charAt(at + 1) == '/' ? -1 : 1;
    }
    chunks.add(whole.substring(start));
    return chunks;
  }

  @Override
  public String inline(String math) {
    return element("math", math);
  }

  @Override
  protected String power(String base, int exponent) {
    String above = element("mn", Integer.toString(exponent));
    return base.startsWith("<msub>")
        ? element("msubsup", base.substring("<msub>".length(), base.lastIndexOf("</msub>")) + above)
        : element("msup", element("mrow", base) + above);
  }

  @Override
  protected String eitherSigned(boolean negative, boolean first, String sign, String term) {
    return operator(negative ? "∓" : "±", first) + term;
  }

  private static String operator(String sign, boolean first) {
    return (first ? "<mo form=\"prefix\">" : INFIX) + sign + "</mo>";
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
  protected String measure(String amount, String unit) {
    return amount + element("mtext", unit.equals(Unit.DEG.symbol()) ? "°" : "&#160;" + unit);
  }

  @Override
  protected String call(String function, List<String> arguments) {
    String inner = String.join(COMMA, arguments);
    return function.equals("sqrt")
        ? element("msqrt", inner)
        : element("mi", function) + parenthesize(inner);
  }

  @Override
  protected String parenthesize(String inner) {
    return "<mo stretchy=\"false\">(</mo>" + inner + "<mo stretchy=\"false\">)</mo>";
  }

  @Override
  protected String signed(boolean negative, boolean first, String term) {
    return first && !negative ? term : operator(negative ? "−" : "+", first) + term;
  }

  @Override
  protected String product(List<String> factors) {
    // Without a dot, a word and the letter after it read as one word.
    boolean hasWord =
        factors.stream().anyMatch(factor -> factor.matches("(<\\w+>)*" + WORD + ".*"));
    return String.join(hasWord ? "<mo>·</mo>" : "<mspace width=\"0.15em\"></mspace>", factors);
  }

  @Override
  protected String fraction(List<String> above, List<String> below) {
    return element("mfrac", element("mrow", product(above)) + element("mrow", product(below)));
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }
}
