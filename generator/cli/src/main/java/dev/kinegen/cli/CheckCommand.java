package dev.kinegen.cli;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.print.formula.Columns;
import dev.kinegen.internal.print.java.ClassNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description =
        "Shows a description as it was understood, its structure, and what its methods cost.",
    footer = {"  kinegen check arm.yaml", "  kinegen check arm.yaml --strict --json"})
final class CheckCommand extends ArmCommand {
  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Loaded loaded = load();
    Compilation arm = Compiler.compile(loaded.description(), loaded.diagnostics());
    report(loaded.diagnostics().finish());
    if (json) {
      out().println(Json.write(json(arm)));
    } else {
      print(arm);
    }
    return 0;
  }

  private void print(Compilation arm) {
    Description description = arm.description();
    out()
        .println(
            Source.printable(description.name())
                + ": "
                + types(description)
                + ", class "
                + ClassNames.of(description.name()));
    out()
        .println(
            "The convention is "
                + description.convention().word()
                + ": each row is "
                + description.convention().product()
                + ".");
    out().println("Lengths are in metres, and angles in radians unless marked.");
    out().println();
    ArmTable.of(description).text().forEach(out()::println);
    out().println();
    List<String> runs = arm.parallelJoints().stream().map(Object::toString).toList();
    out()
        .println(
            "Parallel turning axes: "
                + (runs.isEmpty() ? "none" : "joints " + String.join(" and ", runs)));
    out().println("Inverse: " + arm.inverse().summary());
    out().println();
    List<List<String>> costs =
        new ArrayList<>(List.of(List.of("method", "multiplies", "additions", "sincos")));
    for (Compilation.Listed<Method> method : arm.methods()) {
      Cost cost = method.cost();
      costs.add(
          Stream.of(method.what().name(), cost.multiplies(), cost.additions(), cost.sincos())
              .map(String::valueOf)
              .toList());
    }
    Columns.align(costs).forEach(out()::println);
  }

  private static Map<String, Object> json(Compilation arm) {
    Description description = arm.description();
    Map<String, Object> operations = object();
    for (Compilation.Listed<Method> method : arm.methods()) {
      Cost cost = method.cost();
      operations.put(
          method.what().name(),
          object(
              "multiplies",
              cost.multiplies(),
              "additions",
              cost.additions(),
              "sincos",
              cost.sincos()));
    }
    return object(
        "name", description.name(),
        "convention", description.convention().word(),
        "dof", description.dof(),
        "types", types(description),
        "arguments", description.free().stream().map(Atom.Free::name).toList(),
        "parallelJoints", arm.parallelJoints(),
        "inverse",
            arm.inverse() instanceof Inverse.ClosedForm form
                ? object(
                    "closedForm", true,
                    "family", form.family(),
                    "goal", form.goal().name().toLowerCase(Locale.ROOT),
                    "maxSolutions", form.maxSolutions())
                : object("closedForm", false, "reason", ((Inverse.Numeric) arm.inverse()).reason()),
        "operations", operations);
  }

  private static String types(Description description) {
    return description.joints().stream()
        .map(row -> row.type().name().substring(0, 1))
        .collect(Collectors.joining());
  }
}
