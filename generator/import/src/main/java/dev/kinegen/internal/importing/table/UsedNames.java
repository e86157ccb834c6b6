package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Syntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The names that a table's values use, as parameters.
 *
 * @param unused the offered entries that gave no parameter its value
 */
record UsedNames(List<Entry> parameters, List<Entry> unused) {
  /**
   * Declares each name as the file defines it, or else without a value.
   *
   * @param declared the file's own parameters
   * @param nearby other keys, which give a value to a name that is no joint variable
   */
  static UsedNames in(List<Entry> geometry, List<Entry> declared, List<Entry> nearby) {
    List<Entry> offered = Stream.concat(declared.stream(), nearby.stream()).toList();
    Map<String, Entry> values = new HashMap<>();
    declared.forEach(entry -> values.putIfAbsent(entry.key().text(), entry));
    nearby.stream()
        .filter(
            entry ->
                entry.value() instanceof Scalar value
                    && Cells.isConstant(value)
                    && !Cells.hasVariable(entry.key()))
        .forEach(entry -> values.putIfAbsent(entry.key().text(), entry));

    Map<String, Entry> parameters = new LinkedHashMap<>();
    Deque<Syntax.Name> open = new ArrayDeque<>();
    geometry.forEach(entry -> open.addAll(Cells.names(entry.value())));
    while (!open.isEmpty()) {
      Syntax.Name name = open.remove();
      if (!parameters.containsKey(name.name())
          && (values.containsKey(name.name()) || JointVariable.of(name).isEmpty())) {
        Entry parameter = values.getOrDefault(name.name(), Nodes.word(name.at(), name.name(), ""));
        parameters.put(name.name(), parameter);
        open.addAll(Cells.names(parameter.value()));
      }
    }
    return new UsedNames(
        List.copyOf(parameters.values()),
        offered.stream()
            .filter(entry -> !entry.equals(parameters.get(entry.key().text())))
            .toList());
  }

  List<String> withoutValues() {
    return parameters.stream()
        .filter(entry -> entry.value().isNothing())
        .map(entry -> entry.key().text())
        .toList();
  }
}
