package dev.kinegen.internal.importing.sheet;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Imported;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TabularsTest {
  private static final String DOCUMENT =
      """
      \\documentclass{article}
      \\newcommand{\\thigh}{500}
      \\begin{document}
      We lose 5\\% of the reach. % \\begin{tabular}{cc} a & d \\\\ 1 & 2 \\end{tabular}
      \\iffalse \\begin{tabular}{cc} a & d \\\\ 1 & 2 \\end{tabular} \\fi
      \\begin{tabular}{lr} Motor & Amps \\\\ big & 3 \\end{tabular}
      \\begin{table}[t]
      \\begin{tabular*}{\\textwidth}{@{\\extracolsep{\\fill}}c*{4}{>{$}r<{$}}@{}}
      \\toprule
      \\multicolumn{5}{c}{\\textbf{The leg}} \\\\ \\cmidrule(lr){1-5}
      \\rowcolor[HTML]{EFEFEF}
      \\textbf{Link} & \\multicolumn{1}{c}{$\\bm{\\theta_{i}}$} & {$d_i$ (\\si{\\milli\\metre})}
        & \\begin{tabular}[c]{@{}c@{}}$a_i$\\\\ (mm)\\end{tabular} & $\\alpha_i$~[deg] \\\\
      \\midrule
      1 & \\theta_1 & \\SI{0.2}{\\metre} & --- & --90 \\\\[2pt]
      2 & \\theta_2 + \\frac\\pi2 & \\multirow{2}{*}{12{,}5} & \\thigh & \\phantom{-}\\ang{45} \\tabularnewline
      % 3 & \\theta_3 & 0 & 0 & 0 \\\\
      3 & \\theta_{3} & & \\num{300} & 30\\textdegree{} \\\\
      \\bottomrule
      \\end{tabular*}
      \\end{table}
      \\end{document}
      """;

  @Test
  void findsTheTableInAWholeDocument() {
    Imported.of("paper.tex", DOCUMENT, "convention=standard")
        .isQuietly(
            "[{d: 0.2, alpha: -90}, {theta: 90, d: 0.0125, a: 0.5, alpha: 45}, {d: 0.0125, a: 0.3,"
                + " alpha: 30}]");
  }

  @Test
  void pointsIntoTheDocument() {
    assertThatThrownBy(() -> Imported.of("paper.tex", DOCUMENT.replace("\\num{300}", "3 00"), ""))
        .hasMessageContaining("paper.tex:18:");
    assertThatThrownBy(
            () -> Imported.of("paper.tex", DOCUMENT.replace("\\num{300}", "\\num{300"), ""))
        .hasMessageContaining("check its braces");
  }

  @Property(tries = 300, seed = "11")
  void randomTablesSurviveTheirTypesetting(@ForAll long seed) {
    Random random = new Random(seed);
    Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
    Function<String, String> styled =
        value ->
            any.apply(
                    List.of(
                        "$%s$",
                        "%s", "\\(%s\\)", " \\textbf{%s}\n", "{%s}", "\\multicolumn{1}{|r|}{$%s$}"))
                .replace("%s", value);
    Supplier<String> lineEnd =
        () ->
            any.apply(
                List.of(
                    "\\\\",
                    "\\\\ \\hline\n",
                    "\\\\[1ex] % 9 & 9\n",
                    "\\tabularnewline\n",
                    "\\\\\n\\cline{1-3}\n"));
    List<String> columns = new ArrayList<>(List.of("a", "d", "\\alpha", "\\theta"));
    Collections.shuffle(columns, random);
    String environment = any.apply(List.of("tabular", "array", "longtable"));
    StringBuilder text =
        new StringBuilder("Prose & more.\n\\begin{" + environment + "}{|c|p{2cm}|c|c|}\\hline\n");
    text.append(
        columns.stream()
            .map(column -> styled.apply(column + "_i"))
            .collect(Collectors.joining("&")));
    List<String> rows = new ArrayList<>();
    for (int joint = 1, count = 1 + random.nextInt(7); joint <= count; joint++) {
      Map<String, Integer> values = new HashMap<>();
      columns.forEach(column -> values.put(column, random.nextInt(-170, 170)));
      Map<String, String> cells =
          Map.of(
              "a",
              values.get("a").toString(),
              "d",
              values.get("d") + any.apply(List.of("", "\\,\\mathrm{mm}", "~mm")),
              "\\alpha",
              values.get("\\alpha") + any.apply(List.of("^\\circ", "^{\\circ}", "^o", "")),
              "\\theta",
              "%s^\\circ + \\theta_{%s}".formatted(values.get("\\theta"), joint));
      text.append(lineEnd.get())
          .append(columns.stream().map(cells::get).map(styled).collect(Collectors.joining(" & ")));
      rows.add(
          "{a: %s mm, d: %s mm, alpha: %s, theta: %s}"
              .formatted(
                  values.get("a"), values.get("d"), values.get("\\alpha"), values.get("\\theta")));
    }
    text.append(random.nextBoolean() ? lineEnd.get() : "").append("\\end{" + environment + "}");
    Imported.of("t.tex", text.toString(), "convention=standard length=mm angle=deg")
        .is(rows.toString());
  }
}
