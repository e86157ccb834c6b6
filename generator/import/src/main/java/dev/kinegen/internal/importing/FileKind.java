package dev.kinegen.internal.importing;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of file that are read, told by their names and their first lines. */
enum FileKind {
  SHEET,
  TREE,
  URDF,
  MATLAB,
  PYTHON;

  private static final int HEAD_LENGTH = 4000;
  private static final String AS_CSV = "put its table in a CSV file";

  /** Pasted code: comments, imports or constants, and then a variable that is given a matrix. */
  private static final Pattern MATRIX =
      Pattern.compile(
          "(?:(?:[#%]|import |from |\\w++ *+= *+[-\\d.]).*+\\s*+)*+\\w++ *+="
              + " *+(?:((?:\\w++\\.)?(?:array|asarray)\\(|\\[\\s*+[\\[(#])|\\[)");

  /** A kind of file that is not read: its extensions, how it begins, and what to do instead. */
  private record Unread(String name, String extensions, String start, String remedy) {
    boolean matches(String extension, String head) {
      return extension.matches(extensions)
          || (!start.isEmpty() && Pattern.compile(start).matcher(head).lookingAt());
    }
  }

  private static final List<Unread> UNREAD =
      List.of(
          new Unread(
              "a spreadsheet in its own format",
              "xls[xmb]?|ods|numbers",
              "",
              "save the sheet as CSV in UTF-8"),
          new Unread("a word processor's document", "docx?|odt|rtf|pptx?", "\\{\\\\rtf", AS_CSV),
          new Unread("a PDF", "pdf", "%PDF-", AS_CSV),
          new Unread("a picture", "png|jpe?g|gif|bmp|tiff?|webp|svg", ".PNG|GIF8", AS_CSV),
          new Unread(
              "a MATLAB data file",
              "mat",
              "MATLAB \\d\\.\\d MAT",
              "write its table out with writematrix"),
          new Unread("a MATLAB live script", "mlx", "", "save it as a .m file"),
          new Unread("a Jupyter notebook", "ipynb", "", "export it as a Python script"),
          new Unread(
              "a CAD model or a mesh",
              "ste?p|ige?s|stl|dae|obj|sldasm|sldprt|usd[acz]?",
              "ISO-10303",
              "export the robot as a URDF"),
          new Unread(
              "an archive, or a document in one",
              "zip|gz|tar|7z",
              "PK\\x03\\x04",
              "unpack it, or save its table as CSV"),
          new Unread("a web page", "x?html?", "(?i)<!doctype html|<html", AS_CSV),
          new Unread(
              "a TOML or INI file",
              "toml|ini",
              "(?:[#;].*+\\n\\s*+)*+\\[++[\\w. -]++]++\\s*\\n(?:\\s*+[#;].*+\\n)*+\\s*+[\\w.]++ *=",
              AS_CSV),
          new Unread(
              "source code for another language than MATLAB or Python",
              "c|cc|cpp|cxx|h|hpp|ino|java|kt|cs|js|ts|rs|go|jl|lua",
              "",
              AS_CSV));

  /** Returns the kind, or throws {@link InvalidInputException} without showing any of the file. */
  static FileKind of(Source source) {
    String text = source.text().stripLeading();
    String head = text.substring(0, Math.min(HEAD_LENGTH, text.length()));
    String extension = source.extension();
    Optional<String> refusal =
        UNREAD.stream()
            .filter(kind -> kind.matches(extension, head))
            .findFirst()
            .map(kind -> "this is %s, which is not read; %s".formatted(kind.name(), kind.remedy()))
            .or(
                () ->
                    Optional.of("the file is empty; save the table in it")
                        .filter(unused -> text.isEmpty()))
            .or(
                () ->
                    Optional.of("the file is not text; save the table as CSV")
                        .filter(unused -> text.indexOf(0) >= 0 || isBinary(head)));
    if (refusal.isPresent()) {
      throw new Source(source.file(), "").refusal(Position.START, refusal.get());
    }
    return switch (extension) {
      case "csv", "tsv", "tab", "md", "markdown", "tex" -> SHEET;
      case "m" -> MATLAB;
      case "py" -> PYTHON;
      case "yaml", "yml", "json", "jsonc", "json5" -> head.matches("(?s)<[^<].*") ? URDF : TREE;
      default -> byContent(text, head);
    };
  }

  private static FileKind byContent(String text, String head) {
    // Markdown may begin with a comment too.
    if (head.startsWith("<") && (!head.startsWith("<!--") || text.contains("<robot"))) {
      return URDF;
    }
    if (text.contains("SerialLink(") || text.contains("DHRobot")) {
      return text.contains("DHRobot") ? PYTHON : MATLAB;
    }
    Matcher matrix = MATRIX.matcher(head);
    if (matrix.lookingAt()) {
      return matrix.group(1) == null ? MATLAB : PYTHON;
    }
    return Pattern.compile("[\\[{]|/[/*]|(?:#.*+\\n\\s*+)*+(---\\s|[\\w-]++:\\s*?(\\n|[\\[{]))")
            .matcher(head)
            .lookingAt()
        ? TREE
        : SHEET;
  }

  private static boolean isBinary(String head) {
    long odd =
        head.chars()
            .filter(
                c ->
                    (Character.isISOControl(c) && !Character.isWhitespace(c))
                        || c == 0xfffd
                        || !Character.isDefined(c)
                        || Character.getType(c) == Character.PRIVATE_USE)
            .count();
    return odd > 2 && odd * 25 > head.length();
  }
}
