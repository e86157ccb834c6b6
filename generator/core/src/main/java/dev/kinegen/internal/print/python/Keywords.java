package dev.kinegen.internal.print.python;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Scope;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.print.functions.Prose;
import dev.kinegen.internal.print.infix.Glossary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parameters without values, which every function takes as keyword arguments. */
record Keywords(Description description, Construction construction, List<String> names) {
  static Keywords of(Description description, Construction construction) {
    Scope scope = new Scope(PythonDialect.NO_KEYWORDS);
    List<String> names =
        description.free().stream()
            .map(parameter -> Scope.identifier(parameter.name()))
            .map(name -> scope.claim(scope.has(name) ? name + "_" : name))
            .toList();
    return new Keywords(description, construction, names);
  }

  /** Returns the end of a public function's list of parameters. */
  List<String> declarations() {
    List<String> all = new ArrayList<>(names.isEmpty() ? List.of() : List.of("*"));
    names.forEach(name -> all.add(name + ": float"));
    return all;
  }

  /** Returns the name of a kernel that needs no parameters, after a line that binds any. */
  String bind(String kernel, Lines lines) {
    if (names.isEmpty()) {
      return kernel;
    }
    lines.add(
        "kernel = functools.partial(%s,%s_parameters(%s))"
            .formatted(kernel, Lines.SOFT, Lines.commas(names)));
    return "kernel";
  }

  /** Returns a sentence for the module's heading, or nothing. */
  String inWords() {
    return names.isEmpty()
        ? ""
        : IntStream.range(0, names.size())
            .mapToObj(i -> "`" + names.get(i) + "` is " + Prose.parameter(description, i))
            .collect(Collectors.joining("; ", "\n\nEvery function needs these keywords: ", "."));
  }

  /** Returns the function that works out what follows from them. */
  String function() {
    List<String> arguments = construction.arguments();
    Lines lines =
        new Lines("    ")
            .add("@functools.lru_cache(maxsize=64)")
            .open(
                "def _parameters(%s) -> SimpleNamespace:"
                    .formatted(Lines.commas(arguments.stream().map(n -> n + ": Any").toList())));
    if (construction.assignments().stream()
        .flatMap(step -> step.value().all())
        .anyMatch(e -> e instanceof Expression.Call || e instanceof Expression.Conditional)) {
      lines.add("xp = _Arrays");
    }
    PythonBody body = new PythonBody(lines, Set.of());
    arguments.forEach(name -> body.assign(name, "np.float64(" + name + ")", ""));
    List<String> finite = new ArrayList<>(arguments);
    if (!construction.assignments().isEmpty()) {
      lines.open("with np.errstate(all=\"ignore\"):");
      for (Construction.Assigned step : construction.assignments()) {
        body.assign(
            step.name(),
            body.of(step.value()),
            Glossary.explain(step.name(), construction, description)
                .map(text -> "  " + PythonText.comment(text))
                .orElse(""));
        if (step.mustBeFinite()) {
          finite.add(step.name());
        }
      }
      lines.close();
    }
    refuse(
        "not np.isfinite([" + Lines.commas(finite) + "]).all()",
        "a parameter, or a value of the table that follows from it, is not finite",
        lines);
    for (Construction.Mass mass : construction.masses()) {
      refuse(
          "not (" + body.of(mass.value()) + " >= 0)",
          "the mass of " + mass.owner() + " must not be negative",
          lines);
    }
    lines.open("return SimpleNamespace(");
    Names.members(construction).forEach(name -> lines.add("%1$s=float(%1$s),".formatted(name)));
    return lines.close(")").toString();
  }

  private static void refuse(String test, String message, Lines lines) {
    lines.open("if " + test + ":").add("raise ValueError(" + PythonText.literal(message) + ")");
    lines.close();
  }
}
