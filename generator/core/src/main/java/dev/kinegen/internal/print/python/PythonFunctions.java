package dev.kinegen.internal.print.python;

import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.listing.Statement.Store;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.print.functions.Prose;
import dev.kinegen.internal.print.functions.Straight;
import dev.kinegen.internal.program.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Prints each function twice: for users, with its types and its documentation; and as a kernel,
 * whose formulas work on floats and on arrays alike.
 */
record PythonFunctions(Keywords keywords, int dof) {
  /** A function's name and its two sources. */
  record Printed(String name, String outer, String kernel) {}

  Printed straight(Straight function) {
    List<String> inputs = function.inputs().stream().map(Array::name).toList();
    List<Array> outputs = function.outputs();
    List<String> shapes = outputs.stream().map(array -> "(" + shape(array) + ")").toList();
    String gives = String.join(" and ", shapes);
    Lines outer =
        outer(
            function.name(),
            inputs.stream().map(name -> name + ": ArrayLike").toList(),
            outputs.size() == 1 ? "Floats" : "tuple[Floats, ...]",
            function.summary()
                + (inputs.isEmpty()
                    ? " Gives " + gives
                    : " Takes (..., %s), and gives %s"
                        .formatted(dof, gives.replace("(", "(..., ").replace(",)", ")")))
                + ".");
    List<String> arguments = new ArrayList<>(List.of(keywords.bind("_" + function.name(), outer)));
    arguments.add(shapes.size() == 1 ? shapes.get(0) : "[" + Lines.commas(shapes) + "]");
    arguments.addAll(inputs);
    outer.add(
        "return %s(%s)"
            .formatted(
                shapes.size() == 1 ? "_evaluate" : "_evaluate_each", Lines.commas(arguments)));

    Lines kernel = kernel(function.name(), inputs);
    PythonBody body = body(function.statements(), kernel);
    body.print(function.statements());
    kernel.paragraph().open("return (");
    for (Store store : stores(function)) {
      kernel.add(
          body.of(store.value())
              + ","
              + store.caption().map(text -> "  " + PythonText.comment(text)).orElse(""));
      if (store.array().name().startsWith("pose") && store.index() % 12 == 11) {
        kernel.add("0.0, 0.0, 0.0, 1.0,");
      }
    }
    return new Printed(function.name(), outer.toString(), kernel.close(")").toString());
  }

  Printed inverse(Listed<ClosedForm> listed) {
    ClosedForm form = listed.what();
    String name = Names.function(form.method());
    Array goal = form.goal().array();
    Lines outer =
        outer(
            name,
            List.of(goal.name() + ": ArrayLike", "seed: ArrayLike | None = None"),
            "Floats",
            Prose.inverse(form)
                + "\n\nTakes one goal, of shape (%s). Gives a row for each solution, at most %s. The seed is zeros by default."
                    .formatted(shape(goal), form.maxSolutions()));
    outer.add(
        "return _solve(%s)"
            .formatted(
                Lines.commas(
                    List.of(
                        keywords.bind("_" + name, outer),
                        "_"
                            + form.goal().name().toLowerCase(Locale.ROOT)
                            + "_goal("
                            + goal.name()
                            + ")",
                        "seed"))));
    Lines kernel = kernel(name, List.of(goal.name(), "seed")).add("solutions = []");
    List<Statement> statements = listed.body().statements();
    body(statements, kernel).print(statements);
    return new Printed(name, outer.toString(), kernel.add("return solutions").toString());
  }

  Printed configuration(Listed<Configuration> listed) {
    String name = "configuration";
    Lines outer =
        outer(
            name,
            List.of("q: ArrayLike"),
            "NDArray[np.int_]",
            Prose.configuration(listed.what())
                + "\n\nTakes (..., %s), and gives (...).".formatted(dof));
    outer.add(
        "return _labels(_evaluate(%s, (), q), q)".formatted(keywords.bind("_" + name, outer)));
    List<Statement> statements = listed.body().statements();
    Lines kernel = kernel(name, List.of("q"));
    PythonBody body = body(statements, kernel);
    body.print(statements.subList(0, statements.size() - 1));
    List<Expression> values = statements.get(statements.size() - 1).expressions();
    kernel.paragraph().add("label = 0");
    for (int i = 0; i < values.size(); i++) {
      Configuration.Part part = listed.what().bits().get(i).part();
      kernel.add(
          "label = label + xp.where(%s < 0, %s, 0)  # %s"
              .formatted(body.of(values.get(i)), part.value(), part.word()));
    }
    return new Printed(name, outer.toString(), kernel.add("return (label,)").toString());
  }

  private Lines outer(String name, List<String> parameters, String type, String docstring) {
    List<String> all =
        Stream.concat(parameters.stream(), keywords.declarations().stream()).toList();
    Lines lines = head(name, all, type);
    PythonText.docstring(Lines.prose(docstring), lines);
    return lines;
  }

  private Lines kernel(String name, List<String> inputs) {
    List<String> all = new ArrayList<>(keywords.names().isEmpty() ? List.of() : List.of("p"));
    all.add("xp");
    all.addAll(inputs);
    return head("_" + name, all.stream().map(parameter -> parameter + ": Any").toList(), "Any");
  }

  private static Lines head(String name, List<String> parameters, String type) {
    Lines lines = new Lines("    ");
    String whole = "def %s(%s) -> %s:".formatted(name, String.join(", ", parameters), type);
    return lines.fits(whole)
        ? lines.open(whole)
        : lines
            .open("def " + name + "(")
            .add(Lines.commas(parameters), "")
            .close()
            .open(") -> " + type + ":");
  }

  private PythonBody body(List<Statement> statements, Lines lines) {
    return new PythonBody(lines, Names.membersIn(statements, keywords.construction()));
  }

  private static List<Store> stores(Straight function) {
    return function.statements().stream()
        .flatMap(statement -> statement instanceof Store store ? Stream.of(store) : Stream.empty())
        .sorted(
            Comparator.comparingInt((Store store) -> function.outputs().indexOf(store.array()))
                .thenComparingInt(Store::index))
        .toList();
  }

  private String shape(Array array) {
    return switch (array.name()) {
      case "pose" -> "4, 4";
      case "poses" -> dof + ", 4, 4";
      case "j", "rate" -> "6, " + dof;
      case "matrix" -> dof + ", " + dof;
      default -> array.length() + ",";
    };
  }
}
