package dev.kinegen.internal.print.functions;

import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The names of an arm's file and functions, and of what those are given. */
public final class Names {
  private static final int LONGEST_STEM = 100;

  private Names() {}

  /** Gives ur5e for UR5e and my_arm for my-arm, and is safe for any text. */
  public static String stem(String arm) {
    String stem = Spelling.ascii(arm).toLowerCase(Locale.ROOT).replaceAll("_+", "_");
    stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM)).replaceAll("^_|_$", "");
    return stem.isEmpty() ? "arm" : Character.isDigit(stem.charAt(0)) ? "arm_" + stem : stem;
  }

  /** Gives tool_jacobian for toolJacobian. Two methods never get the same name. */
  public static String function(String method) {
    return method.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
  }

  /** Returns the arguments, and what the functions read of the values that follow from them. */
  public static Set<String> members(Construction construction) {
    Set<String> members = new LinkedHashSet<>(construction.arguments());
    members.addAll(construction.fields());
    construction.limits().stream()
        .flatMap(Construction.Limits::values)
        .flatMap(Names::variables)
        .filter(name -> !construction.constants().containsKey(name))
        .forEach(members::add);
    return members;
  }

  /** Returns the members that some statements read. A local of the same name hides one. */
  public static Set<String> membersIn(List<Statement> statements, Construction construction) {
    Set<String> read = new HashSet<>();
    for (Statement statement : statements) {
      statement.expressions().stream().flatMap(Names::variables).forEach(read::add);
    }
    for (Statement statement : statements) {
      if (statement instanceof Statement.Define define) {
        read.remove(define.name());
      } else if (statement instanceof Statement.Fork fork) {
        read.remove(fork.sign());
      }
    }
    read.retainAll(members(construction));
    return read;
  }

  public static Stream<String> variables(Expression expression) {
    return expression
        .all()
        .flatMap(e -> e instanceof Expression.Variable v ? Stream.of(v.name()) : Stream.empty());
  }
}
