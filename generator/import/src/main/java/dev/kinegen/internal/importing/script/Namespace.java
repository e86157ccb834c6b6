package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.input.source.Position;
import java.util.List;
import java.util.Optional;

/** The variables of a script or of one call, which also sees those around its function. */
record Namespace(Memory memory, MutableObject variables) {
  private static final String OUTER = "(outer)";

  static Namespace outermost(Memory memory) {
    return new Namespace(memory, memory.create(Kind.OBJECT, Position.START));
  }

  Namespace inner(Position at) {
    MutableObject inner = memory.create(Kind.OBJECT, at);
    memory.set(inner, OUTER, variables);
    return new Namespace(memory, inner);
  }

  Optional<Namespace> outer() {
    return variables.get(OUTER).orElse(null) instanceof MutableObject outer
        ? Optional.of(new Namespace(memory, outer))
        : Optional.empty();
  }

  Optional<Datum> find(String name) {
    return variables.get(name).or(() -> outer().flatMap(scope -> scope.find(name)));
  }

  void set(String name, Datum value) {
    memory.set(variables, name, value);
  }

  /** Returns the names of its own variables. */
  List<String> names() {
    return variables.fieldNames().stream().filter(name -> !name.startsWith("(")).toList();
  }

  /** Makes every variable unknown, after code that could have set any. */
  void invalidateAll(Position at, String reason) {
    for (String name : names()) {
      Datum value = variables.get(name).orElseThrow();
      if (!(value instanceof Datum.ExternalName
          || value instanceof Datum.Function
          || value instanceof Datum.Type)) {
        memory.invalidate(variables, name, at, reason);
      }
    }
  }
}
