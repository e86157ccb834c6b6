package dev.kinegen.internal.tasks;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.compilation.Reachability;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.internal.print.formula.Alignment;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.print.formula.MassTable;
import dev.kinegen.internal.print.formula.RatingTable;
import dev.kinegen.internal.print.java.ClassNames;
import dev.kinegen.internal.print.java.JavaDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Shows a description as it was understood, how its arm is solved, and what its methods cost. */
public final class CheckTask {
  private CheckTask() {}

  public static Answer run(DescriptionFile input, Consumer<List<Diagnostic>> report) {
    Loaded loaded = input.load();
    Compilation arm =
        Compiler.compile(loaded.description(), JavaDialect.JAVA, loaded.diagnostics());
    report.accept(loaded.diagnostics().finish());
    return new Answer(lines(arm), Json.write(json(arm)), List.of(), Optional.empty());
  }

  private static List<String> lines(Compilation arm) {
    Description description = arm.description();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s, class %s"
            .formatted(
                Source.printable(description.name()),
                types(description),
                ClassNames.of(description.name())));
    lines.addAll(ArmTable.conventions(description));
    lines.add(
        "Lengths are in %s, and angles in %s unless marked."
            .formatted(
                description.units().length().plural(), description.units().angle().plural()));
    lines.add("");
    lines.addAll(ArmTable.asTyped(description).text());
    String toolAxis = ArmTable.toolAxis(description);
    if (!toolAxis.equals("z")) {
      lines.add("The tool's axis is " + toolAxis + ".");
    }
    lines.add("");
    if (description.joints().stream().anyMatch(joint -> !joint.ratings().isEmpty())) {
      lines.addAll(RatingTable.text(description));
      lines.add("");
    }
    if (description.hasMasses()) {
      lines.addAll(MassTable.text(description, Spelling::symbol));
      lines.add("");
    }
    List<String> runs = ParallelAxes.of(description).stream().map(Object::toString).toList();
    lines.add(
        "Parallel turning axes: "
            + (runs.isEmpty() ? "none" : "joints " + String.join(" and ", runs)));
    lines.add("Inverse:");
    arm.reachability().inWords().forEach(line -> lines.add("  " + line));
    lines.add("");
    List<List<String>> costs =
        new ArrayList<>(List.of(List.of("method", "multiplies", "additions", "sine-cosine pairs")));
    for (Compilation.Listed<Method> method : arm.methods()) {
      Cost cost = method.cost();
      costs.add(
          Stream.of(method.what().name(), cost.multiplies(), cost.additions(), cost.sincos())
              .map(String::valueOf)
              .toList());
    }
    lines.addAll(Alignment.align(costs));
    return lines;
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
        "ratings", description.joints().stream().map(CheckTask::ratings).toList(),
        "frames", description.frames().stream().map(frame -> frame(frame, description)).toList(),
        "toolAxis", DoubleStream.of(description.unitToolAxis()).boxed().toList(),
        "parallelJoints", ParallelAxes.of(description),
        "inverse", inverse(arm.reachability()),
        "operations", operations);
  }

  private static Map<String, Object> frame(NamedFrame frame, Description arm) {
    return object(
        "name",
        frame.name(),
        "row",
        arm.partOf(frame),
        "methods",
        List.of(frame.poseMethod(), frame.jacobianMethod()));
  }

  /** A rating that waits for the constructor is null. */
  private static Map<String, Object> ratings(Row joint) {
    Map<String, Object> ratings = object();
    joint
        .ratings()
        .forEach(
            (rating, value) ->
                ratings.put(
                    rating.getter(),
                    Optional.of(value.amount()).filter(Exact::isKnown).map(Exact::toDouble)));
    return ratings;
  }

  private static Map<String, Object> inverse(Reachability solved) {
    Map<String, Object> inverse =
        solved
            .inverse()
            .main()
            .map(
                form ->
                    object(
                        "closedForm",
                        true,
                        "family",
                        form.family(),
                        "goal",
                        form.goal().name().toLowerCase(Locale.ROOT),
                        "maxSolutions",
                        form.maxSolutions()))
            .orElseGet(() -> object("closedForm", false, "reason", solved.inverse().whyNone()));
    inverse.put("general", solved.isGeneral());
    inverse.put(
        "closedFormHolding", solved.closedHolds().stream().map(joint -> joint + 1).toList());
    inverse.put("generalHolding", solved.generalHolds().stream().map(joint -> joint + 1).toList());
    return inverse;
  }

  private static String types(Description description) {
    return description.joints().stream()
        .map(row -> row.type().name().substring(0, 1))
        .collect(Collectors.joining());
  }
}
