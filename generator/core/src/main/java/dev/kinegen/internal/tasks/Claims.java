package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that one build has spoken for, so that no description overwrites or removes another's.
 * What an earlier build wrote does not count: its executions may be gone. Not thread-safe.
 */
public final class Claims {
  /**
   * Who wants a file, and for what.
   *
   * @param execution empty on the command line
   * @param content the same for two claims exactly if they would write the same
   */
  record Claim(String execution, Path description, String content) {
    private boolean hasDescriptionOf(Claim other) {
      return normal(description).equals(normal(other.description));
    }

    /** An execution may run twice in a build, and two may do the very same work. */
    private boolean agreesWith(Claim other) {
      return hasDescriptionOf(other)
          && (execution.equals(other.execution) || content.equals(other.content));
    }

    private String nameAgainst(Claim other) {
      return description + (execution.equals(other.execution) ? "" : " in " + execution);
    }
  }

  private final Map<String, Claim> claims = new HashMap<>();
  private final Set<String> classes = new HashSet<>();

  /** Throws {@link InvalidInputException} if the class is taken, even in other letter case. */
  void claimClass(Path root, String qualifiedName, Claim claim) {
    Claim rival = rival(normal(root.resolve(qualifiedName.toLowerCase(Locale.ROOT))), claim);
    if (rival != null) {
      String remedy =
          rival.hasDescriptionOf(claim)
              ? "give one execution another packageName, or exclude the file from one"
              : "give one of them another 'name' or package";
      throw sameName(claim, "class, " + qualifiedName, rival, remedy);
    }
    classes.add(normal(root.resolve(qualifiedName)));
  }

  /** Throws {@link InvalidInputException} if the header or the module is taken. */
  void claimSource(Path file, Claim claim) {
    Claim rival = rival(normal(file), claim);
    if (rival != null) {
      throw sameName(claim, "file, " + file, rival, "give one of them another 'name'");
    }
  }

  private static InvalidInputException sameName(
      Claim claim, String what, Claim rival, String remedy) {
    Description arm = Loaded.from(claim.description(), false, Map.of()).description();
    return arm.source()
        .refusal(
            arm.nameAt(),
            "this gives the same %s, as %s; %s".formatted(what, rival.nameAgainst(claim), remedy));
  }

  /** Returns whether the class is taken, in this very letter case. */
  boolean hasClass(Path root, String qualifiedName) {
    return classes.contains(normal(root.resolve(qualifiedName)));
  }

  /** Throws {@link InvalidInputException} if the file is taken. */
  void claimEquations(Path file, Claim claim) {
    Claim rival = rival(normal(file), claim);
    if (rival != null) {
      throw new Source(claim.description().toString(), "")
          .refusal(
              Position.START,
              "this gives the same file, %s, as %s; give one execution another equationsDirectory"
                  .formatted(file, rival.nameAgainst(claim)));
    }
  }

  private @Nullable Claim rival(String key, Claim claim) {
    Claim earlier = claims.putIfAbsent(key, claim);
    return earlier == null || earlier.agreesWith(claim) ? null : earlier;
  }

  private static String normal(Path path) {
    return path.toAbsolutePath().normalize().toString();
  }
}
