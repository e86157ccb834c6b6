package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.value.ValueParser;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Undoes the LaTeX, HTML and Markdown that a cell from a paper comes in. */
public final class Markup {
  private static final String STYLE =
      "\\\\(math(?:rm|bf|it)|text(?:rm|bf|it)?|boldsymbol|bm|emph|num|si|unit)\\{((?:[^{}]|\\{[^{}]*})*+)}";

  private static final String[][] REWRITES = {
    {"^(\\*\\*|__)(.+)\\1$", "$2"},
    {"^\\*([^*]+)\\*$", "$1"},
    {"^\\$\\{(.*)}$", "$1"},
    {"\\\\[hv]?phantom\\{[^{}]*}|\\\\(displaystyle|q?quad|bfseries|small|footnotesize)\\b", ""},
    {"\\\\ang\\{([^{}]*)}", "$1°"},
    {"\\\\(?:SI|qty)\\{([^{}]*)}\\{([^{}]*)}", "$1 $2"},
    {"\\\\(milli|centi)\\\\", "$1"},
    {"\\\\pm(?![a-z])", "±"},
    {"\\{([,-])}", "$1"},
    {"[$`]|\\\\[(),;! ]|\\\\left|\\\\right|</?(b|i|em|strong)>", ""},
    {"<sup>[o°]</sup>", "°"},
    {"<sup>(.*?)</sup>", "^$1"},
    {"<sub>(.*?)</sub>", "_$1"},
    {STYLE, "$2"},
    {STYLE, "$2"}, // styles nest
    {"^\\{((?:[^{}]|\\{[^{}]*})*+)}$", "$1"},
    {
      "\\s*(?:\\{})?\\^\\s*(?:\\{\\s*(?:\\\\circ|[o°∘])\\s*}|\\\\circ|[o°∘](?!\\w))|\\\\(?:text)?degree(?:\\{})?|(?<=\\d)ᵒ",
      "°"
    },
    {"\\^\\{?(\\*|\\\\ast|\\\\star)}?", "*"},
    {"_\\{([^{}]*)}", "_$1"},
    {"\\\\(cdot|times)", "*"},
    {"\\\\(?:nice|s)frac", "\\\\frac"},
    {"(?<=\\d)(?=\\\\[dt]?frac)", " "},
    {"\\\\sqrt\\{([^{}]*)}", "sqrt($1)"},
    {"\\\\[dt]?frac\\{([\\w\\\\.]+)}\\{([\\d.]+)}", "$1/$2"},
    {"\\\\[dt]?frac\\{([^{}]*)}\\{([^{}]*)}", "(($1)/($2))"},
    {"\\\\[dt]?frac\\\\pi\\s*(?:(\\d)|\\{(\\d+)})", "pi/$1$2"},
    {"\\\\vartheta", "theta"},
    {"\\\\(?=[A-Za-z_*])", ""},
  };

  private static final List<Pattern> PATTERNS =
      Arrays.stream(REWRITES).map(pair -> Pattern.compile(pair[0])).toList();

  private static final Pattern NAMED = Pattern.compile("&([A-Za-z]+|#\\d{1,5});");

  /** Longer text is no value, and is left for the reader to refuse. */
  private static final int LONGEST = 1000;

  private Markup() {}

  public static String strip(String cell) {
    String text =
        cell.length() > LONGEST ? cell : NAMED.matcher(cell.strip()).replaceAll(Markup::character);
    for (int i = 0; i < REWRITES.length && text.length() <= LONGEST; i++) {
      text = PATTERNS.get(i).matcher(text).replaceAll(REWRITES[i][1]);
    }
    return ValueParser.plainSigns(text).strip();
  }

  private static String character(MatchResult entity) {
    return Matcher.quoteReplacement(
        StringEscapeUtils.unescapeHtml4(entity.group()).replaceAll("\\h", " "));
  }
}
