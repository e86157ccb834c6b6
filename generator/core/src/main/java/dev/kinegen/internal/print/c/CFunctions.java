package dev.kinegen.internal.print.c;

import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.print.functions.Prose;
import dev.kinegen.internal.print.functions.Straight;
import dev.kinegen.internal.program.Array;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the functions that take one posture or one goal. */
record CFunctions(CSyntax arm) {
  String straight(Straight function) {
    CSyntax syntax = arm.in(function.statements());
    String sizes =
        Stream.concat(sizes("Reads", function.inputs()), sizes("Writes", function.outputs()))
            .collect(Collectors.joining(" "));
    List<String> parameters =
        Stream.concat(
                function.inputs().stream().map(array -> input(array.name())),
                function.outputs().stream().map(array -> output(array.name())))
            .toList();
    Lines lines =
        begin(function.summary() + " " + sizes, syntax.head("void", function.name(), parameters));
    markUnused(function.inputs().stream().map(Array::name), function.statements(), syntax, lines);
    Sines sines = Sines.gather(function.statements());
    CBody.print(sines.before(), syntax, lines);
    int count = sines.angles().size();
    if (count > 0) {
      lines
          .paragraph()
          .add(
              "const %s angles[%s] = {%s};"
                  .formatted(
                      arm.real(),
                      count,
                      Lines.commas(sines.angles().stream().map(syntax::of).toList())))
          .add("%1$s cosines[%2$s], sines[%2$s];".formatted(arm.real(), count))
          .open("for (int k = 0; k < %s; k++) {".formatted(count))
          .add(arm.global("sincos") + "(angles[k], &cosines[k], &sines[k]);")
          .close("}");
    }
    CBody.print(sines.after(), syntax, lines);
    return lines.close("}").toString();
  }

  String inverse(Listed<ClosedForm> listed) {
    ClosedForm form = listed.what();
    Array goal = form.goal().array();
    List<Statement> statements = listed.body().statements();
    CSyntax syntax = arm.in(statements);
    String dof = arm.constant("DOF");
    Lines lines =
        begin(
            Prose.inverse(form)
                + "\n\nReads %s[%s], and `seed` unless it is NULL, which stands for zeros. Writes at most %s solutions one after another, %s numbers each, and returns how many there are."
                    .formatted(goal.name(), goal.length(), form.maxSolutions(), dof),
            syntax.head(
                "int",
                Names.function(form.method()),
                List.of(input(goal.name()), input("seed"), output("solutions"))));
    markUnused(Stream.empty(), statements, syntax, lines);
    String isUnit = arm.global("is_unit") + "(goal + %s)";
    List<String> shape =
        switch (form.goal()) {
          case POSITION -> List.of();
          case PITCHED -> List.of(isUnit.formatted(3));
          case POINTING -> List.of(isUnit.formatted(3), isUnit.formatted(6));
          case POSE -> List.of(arm.global("is_rigid") + "(pose)");
        };
    lines
        .add("const %s no_seed[%s] = {0};".formatted(arm.real(), dof))
        .add("seed = seed ? seed : no_seed;")
        .open(
            Stream.concat(
                    Stream.of(isFinite(goal.name(), goal.length()), isFinite("seed", dof)),
                    shape.stream())
                .collect(Collectors.joining(Lines.SOFT + "|| !", "if (!", ") {")))
        .add("return 0;")
        .close("}")
        .add("int count = 0;");
    CBody.print(statements, syntax, lines);
    return lines.add("return count;").close("}").toString();
  }

  String configuration(Listed<Configuration> listed) {
    List<Statement> statements = listed.body().statements();
    CSyntax syntax = arm.in(statements);
    Lines lines =
        begin(
            Prose.configuration(listed.what()),
            syntax.head("int", "configuration", List.of(input("q"))));
    markUnused(Stream.empty(), statements, syntax, lines);
    lines.open("if (!%s) {".formatted(isFinite("q", arm.constant("DOF")))).add("return -1;");
    CBody.print(statements.subList(0, statements.size() - 1), syntax, lines.close("}"));
    List<Expression> values = statements.get(statements.size() - 1).expressions();
    List<Configuration.Bit> bits = listed.what().bits();
    for (int i = 0; i < bits.size(); i++) {
      Configuration.Part part = bits.get(i).part();
      lines.add(
          "%s(%s < 0 ? %s : 0)%s // %s"
              .formatted(
                  i == 0 ? "return " : "    + ",
                  syntax.compared(values.get(i)),
                  part.value(),
                  i == bits.size() - 1 ? ";" : "",
                  part.word()));
    }
    return (bits.isEmpty() ? lines.add("return 0;") : lines).close("}").toString();
  }

  /** Starts a function with its comment and its head. */
  static Lines begin(String comment, String head) {
    return new Lines("  ").add(CText.comment(Lines.prose(comment))).open(head);
  }

  /** Keeps the compiler from warning of a parameter that this arm's function does not read. */
  static void markUnused(Stream<String> arrays, List<Statement> body, CSyntax syntax, Lines lines) {
    List<String> read =
        body.stream()
            .flatMap(statement -> statement.expressions().stream())
            .flatMap(Expression::all)
            .flatMap(e -> e instanceof Expression.Element at ? Stream.of(at.array()) : Stream.of())
            .toList();
    if (syntax.hasParameters() && syntax.members().isEmpty()) {
      lines.add("(void) p;");
    }
    arrays.filter(name -> !read.contains(name)).forEach(name -> lines.add("(void) " + name + ";"));
  }

  private String isFinite(String array, Object length) {
    return "%s(%s, %s)".formatted(arm.global("is_finite"), array, length);
  }

  private String input(String name) {
    return "const " + output(name);
  }

  private String output(String name) {
    return arm.real() + " *" + name;
  }

  private static Stream<String> sizes(String verb, List<Array> arrays) {
    return arrays.isEmpty()
        ? Stream.empty()
        : Stream.of(
            arrays.stream()
                .map(array -> array.name() + "[" + array.length() + "]")
                .collect(Collectors.joining(", ", verb + " ", ".")));
  }
}
