package dev.kinegen.internal.print.functions;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.input.description.Rating;
import dev.kinegen.internal.listing.Construction.Limits;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.program.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A function without branches, which reads some arrays and fills others.
 *
 * @param summary paragraphs of plain text
 */
public record Straight(
    String name,
    String summary,
    List<Array> inputs,
    List<Array> outputs,
    List<Statement> statements) {
  /** The arrays of {@code limits} and {@code ratings}. */
  public static final List<String> ARRAYS =
      List.of("lower", "upper", "max_velocity", "max_acceleration", "max_effort");

  private record Column(
      String name, Function<Limits<Expression>, Optional<Expression>> value, double unstated) {}

  /** Returns the arm's methods, and then its limits and any ratings. */
  public static List<Straight> allOf(Compilation arm) {
    List<Straight> all = new ArrayList<>(arm.methods().stream().map(Straight::of).toList());
    List<Limits<Expression>> joints = arm.construction().limits();
    all.add(
        table(
            "limits",
            "The joints' lower and upper limits. They are infinite where a joint has none.",
            joints,
            Stream.of(
                new Column("lower", Limits::lower, Double.NEGATIVE_INFINITY),
                new Column("upper", Limits::upper, Double.POSITIVE_INFINITY))));
    if (joints.stream().anyMatch(joint -> !joint.ratings().isEmpty())) {
      all.add(
          table(
              "ratings",
              "The joints' ratings in SI units. They are infinite where none is stated.",
              joints,
              Stream.of(Rating.values()).map(Straight::column)));
    }
    return all;
  }

  public static Straight of(Listed<Method> listed) {
    Method method = listed.what();
    return new Straight(
        Names.function(method.name()),
        method.summary().replaceAll("\\{@code ([^}]*)}", "`$1`")
            + (method.inputs().isEmpty() ? "" : "\n\n" + listed.cost().inWords() + "."),
        method.inputs(),
        method.outputs(),
        listed.body().statements());
  }

  private static Column column(Rating rating) {
    return new Column(
        rating.key(),
        joint -> Optional.ofNullable(joint.ratings().get(rating)),
        Double.POSITIVE_INFINITY);
  }

  private static Straight table(
      String name, String summary, List<Limits<Expression>> joints, Stream<Column> columns) {
    List<Array> outputs = new ArrayList<>();
    List<Statement> stores = new ArrayList<>();
    for (Column column : columns.toList()) {
      Array array = new Array(column.name(), joints.size());
      outputs.add(array);
      for (int i = 0; i < joints.size(); i++) {
        Expression value =
            column.value().apply(joints.get(i)).orElse(new Expression.Literal(column.unstated()));
        stores.add(new Statement.Store(array, i, "", value));
      }
    }
    return new Straight(name, summary, List.of(), outputs, stores);
  }
}
