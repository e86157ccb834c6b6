package dev.kinegen.internal.print.java;

import dev.kinegen.internal.input.source.Resources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes a class standalone: copies the members of the runtime that it uses into nested classes.
 * They are cut from the runtime's own sources, which must be laid out as the project's formatter
 * does.
 */
final class EmbeddedRuntime {
  private static final String SOURCES = "runtime-sources/dev/kinegen/runtime/";

  /** The classes to copy from. Each may use only those after it, and java.lang. */
  private static final List<String> HELPERS =
      List.of("Checks", "math/Rotations", "Trig", "Scratch");

  private static final Pattern IMPORTS = Pattern.compile("(?m)^(import dev\\.kinegen\\..*\n)+\n?");

  /** A comment that starts a line, as none inside a string literal does. */
  private static final Pattern COMMENT = Pattern.compile("(?ms)^ *(/\\*.*?(\\*/|\\z)|//.*?$)");

  private static final Pattern DECLARATION = Pattern.compile("(\\w+)( =|;|\\()");

  /** A field, a method or a constructor, with the comment and the blank line before it. */
  private record Member(String text) {
    String code() {
      return COMMENT.matcher(text).replaceAll("").replaceAll(" // .*", "");
    }

    boolean isComplete() {
      String code = code().strip();
      int depth = code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
      return depth == 0 && (code.endsWith(";") || code.endsWith("}"));
    }

    /** Returns whether it is used by code of its own class, or by other code. */
    boolean isUsed(String owner, String inside, String outside) {
      Matcher declaration = DECLARATION.matcher(code());
      if (!declaration.find() || !code().substring(0, declaration.start()).contains("static ")) {
        return true;
      }
      String use = declaration.group(1) + (declaration.group(2).equals("(") ? "\\(" : "\\b");
      return has("(?<![\\w.])" + use, inside) || has("\\b" + owner + "\\s*\\." + use, outside);
    }
  }

  private EmbeddedRuntime() {}

  /** Takes the source of a class whose only imports are the runtime's helpers. */
  static String addTo(String source) {
    StringBuilder text = new StringBuilder(IMPORTS.matcher(source).replaceFirst(""));
    for (String path : HELPERS) {
      String helper = path.substring(path.lastIndexOf('/') + 1);
      String outside = COMMENT.matcher(text).replaceAll("");
      if (has("\\b" + helper + "\\s*[.(]", outside)) {
        text.insert(
            text.lastIndexOf("}"),
            nested(helper, members(Resources.text(SOURCES + path + ".java")), outside));
      }
    }
    return text.toString();
  }

  private static String nested(String helper, List<Member> members, String outside) {
    Set<Member> used = new HashSet<>();
    boolean hasGrown = true;
    while (hasGrown) {
      String inside = used.stream().map(Member::code).collect(Collectors.joining());
      hasGrown =
          used.addAll(
              members.stream().filter(member -> member.isUsed(helper, inside, outside)).toList());
    }
    String body =
        members.stream()
            .filter(used::contains)
            .map(Member::text)
            .collect(Collectors.joining())
            .replaceFirst("^\n", "")
            .replaceAll("(?m)^(?=.)", "  ")
            // A link's target may not have been copied.
            .replaceAll("\\{@link #?", "{@code ");
    return "\n"
        + "  /** What this arm needs of the runtime's class of this name. */\n"
        + "  private static final class "
        + helper
        + " {\n"
        + JavaText.ascii(body)
        + "  }\n";
  }

  private static List<Member> members(String source) {
    List<Member> members = new ArrayList<>();
    String pending = "";
    for (String line :
        source.lines().dropWhile(line -> !line.matches("[a-z ]*class .*\\{")).skip(1).toList()) {
      Member member = new Member(pending + line + "\n");
      pending = member.text();
      if (member.isComplete()) {
        members.add(member);
        pending = "";
      }
    }
    return members;
  }

  private static boolean has(String regex, String code) {
    return Pattern.compile(regex).matcher(code).find();
  }
}
