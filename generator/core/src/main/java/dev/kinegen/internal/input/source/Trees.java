package dev.kinegen.internal.input.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Parses YAML and JSON, and puts the parsers' complaints in plain words. */
public final class Trees {
  /** The YAML scanner takes quadratic time in the length of a token. */
  private static final int LONGEST_LINE = 100_000;

  private static final Pattern HARMLESS_INDENT = Pattern.compile("^[ \t]*+(#|$)");

  /** ROS 2 begins YAML with a key of a slash and two stars, which is no comment. */
  private static final Pattern JSON_COMMENT = Pattern.compile("\\s*+/(/|\\*(?!\\*?[:/]))");

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private Trees() {}

  /** Returns the file's document, or throws {@link InvalidInputException}. */
  public static Tree parse(Source source, int mostNodes) {
    try {
      boolean bracketed = source.text().stripLeading().matches("(?s)[\\[{].*");
      return bracketed || JSON_COMMENT.matcher(source.text()).lookingAt()
          ? json(source, bracketed, mostNodes)
          : yaml(source, false, mostNodes);
    } catch (Problem problem) {
      throw source.refusal(problem.at(), Objects.requireNonNull(problem.getMessage()));
    }
  }

  private static Tree json(Source source, boolean bracketed, int mostNodes) {
    try (JsonParser tokens = JSON.createParser(source.text())) {
      return new TreeBuilder(tokens, mostNodes).document();
    } catch (IOException notJson) {
      // YAML would take a comment for a part of the next key, and find the fault there.
      if (notJson instanceof JsonProcessingException fault
          && source.extension().startsWith("json")
          && source.text().lines().anyMatch(line -> JSON_COMMENT.matcher(line).lookingAt())) {
        throw new Problem(
            position(fault), "this is not valid JSON; check the commas, brackets and quotes");
      }
      return yaml(source, bracketed, mostNodes); // it may be YAML in braces
    }
  }

  private static Tree yaml(Source source, boolean bracketed, int mostNodes) {
    try (JsonParser tokens = YamlTokens.of(scannable(source, bracketed))) {
      return new TreeBuilder(tokens, mostNodes).document();
    } catch (IOException | YAMLException | NumberFormatException e) {
      throw explain(e);
    }
  }

  /** Returns the text with spaces for the tabs that do not indent, which the scanner refuses. */
  private static String scannable(Source source, boolean bracketed) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (String line : (Iterable<String>) source.text().lines()::iterator) {
      number++;
      if (line.length() > LONGEST_LINE) {
        throw new Problem(
            new Position(number, 1),
            "this line is too long: over " + LONGEST_LINE + " characters; break it up");
      }
      int indent = 0;
      while (indent < line.length() && line.charAt(indent) == ' ') {
        indent++;
      }
      if (line.startsWith("\t", indent) && !bracketed && !HARMLESS_INDENT.matcher(line).find()) {
        throw new Problem(
            new Position(number, indent + 1), "YAML cannot be indented with a tab; use spaces");
      }
      for (int at = 0; at < line.length(); at += Character.charCount(line.codePointAt(at))) {
        if (!StreamReader.isPrintable(line.codePointAt(at))) {
          throw new Problem(
              new Position(number, 1 + line.codePointCount(0, at)),
              String.format(
                  Locale.ROOT,
                  "the character U+%04X is not text; remove it, or save the file as UTF-8 text",
                  line.codePointAt(at)));
        }
      }
      text.append(line.replace('\t', ' ')).append('\n');
    }
    return text.toString();
  }

  private static Problem explain(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
        Mark context = yaml.getContextMark();
        Mark mark = yaml.getProblemMark();
        String since =
            context == null || context.getLine() == mark.getLine()
                ? ""
                : " (" + yaml.getContext() + " from line " + (context.getLine() + 1) + ")";
        return new Problem(
            new Position(mark.getLine() + 1, mark.getColumn() + 1),
            "this is not valid YAML: "
                + yaml.getProblem()
                + since
                + "; check the indentation, commas, brackets and quotes");
      }
    }
    return new Problem(
        position(failure),
        "this is not YAML that kinegen can read; use plain words as keys, and check the quotes");
  }

  private static Position position(Exception failure) {
    JsonLocation at = failure instanceof JsonProcessingException e ? e.getLocation() : null;
    return at == null
        ? Position.START
        : new Position(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
  }
}
