package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.formula.Notation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** LaTeX with amsmath, in the subset that GitHub also renders. */
class Latex extends Notation implements Typesetter {
  private final Glyphs glyphs;

  Latex(Glyphs glyphs) {
    this.glyphs = glyphs;
  }

  @Override
  public Notation notation() {
    return this;
  }

  @Override
  public String matrix(List<List<String>> rows) {
    return rows.stream()
        .map(row -> String.join(" & ", row))
        .collect(Collectors.joining(" \\\\\n", "\\begin{bmatrix}\n", "\n\\end{bmatrix}"));
  }

  @Override
  public List<String> chunks(List<String> terms) {
    return LineBreaks.lines(terms);
  }

  @Override
  public String escape(String text) {
    return Source.printable(text)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining());
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\"}";
      case '-', '`', '\'', '[', ']' -> "{" + (char) c + "}";
      default -> {
        // pdflatex stops at a character that its default fonts lack.
        boolean isSet = c < 127 || (c >= 'À' && c <= 'ÿ' && "Ð×Þð÷þ".indexOf(c) < 0);
        yield isSet
            ? Character.toString(c)
            : Greek.latex(c)
                .map(letter -> "\\ensuremath{" + letter + "}")
                .orElse(String.format(Locale.ROOT, "{[U+%04X]}", c));
      }
    };
  }

  @Override
  protected String name(String name) {
    return glyph(glyphs.of(name));
  }

  @Override
  public String glyph(Glyph glyph) {
    String base =
        Stream.of(glyph.base().split("(?<=\\p{IsGreek})|(?=\\p{IsGreek})", 0))
            .map(
                run ->
                    Greek.latex(run.charAt(0))
                        .orElse(
                            glyph.isWord() ? "\\text{" + run + "}" : run.replace("…", "\\ldots ")))
            .collect(Collectors.joining(" "));
    String below = glyph.below().stream().map(this::glyph).collect(Collectors.joining(","));
    return base + "'".repeat(glyph.primes()) + (below.isEmpty() ? "" : "_{" + below + "}");
  }

  @Override
  public String inline(String math) {
    return "$" + math + "$";
  }

  @Override
  protected String power(String base, int exponent) {
    return (base.contains("'") ? "{" + base + "}" : base) + "^{" + exponent + "}";
  }

  @Override
  protected String eitherSigned(boolean negative, boolean first, String sign, String term) {
    return (first ? "" : " ") + (negative ? "\\mp " : "\\pm ") + term;
  }

  @Override
  protected String number(String digits) {
    return digits.replaceAll("e(.*)", " \\\\times 10^{$1}");
  }

  @Override
  protected String pi() {
    return "\\pi";
  }

  @Override
  protected String degrees(String digits) {
    return "{" + number(digits) + "}^\\circ";
  }

  @Override
  protected String call(String function, List<String> arguments) {
    String inner = String.join(", ", arguments);
    return switch (function) {
      case "sqrt" -> "\\sqrt{" + inner + "}";
      case "atan2" -> "\\mathrm{atan2}" + parenthesize(inner);
      default -> "\\" + function + parenthesize(inner);
    };
  }

  @Override
  protected String parenthesize(String inner) {
    return "(" + inner + ")";
  }

  @Override
  protected String signed(boolean negative, boolean first, String term) {
    return (first ? (negative ? "-" : "") : (negative ? " - " : " + ")) + term;
  }

  @Override
  protected String product(List<String> factors) {
    // Without a dot, a word and the letter after it read as one word.
    if (factors.stream().anyMatch(factor -> factor.matches("(\\\\\\w+ )*\\\\text\\{.*"))) {
      return String.join(" \\cdot ", factors);
    }
    boolean hasNumber = factors.stream().anyMatch(factor -> factor.matches("[\\d.]+"));
    return String.join(hasNumber ? " \\, " : " ", factors);
  }

  @Override
  protected String fraction(List<String> above, List<String> below) {
    boolean isSmall =
        Stream.concat(above.stream(), below.stream()).noneMatch(part -> part.contains("_"));
    return (isSmall ? "\\tfrac{" : "\\frac{") + product(above) + "}{" + product(below) + "}";
  }
}
