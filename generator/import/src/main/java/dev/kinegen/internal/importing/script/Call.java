package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The arguments of a call. */
record Call(Position at, List<Datum> positional, Map<String, Datum> named) {
  static Call of(Position at, Datum... positional) {
    return new Call(at, List.of(positional), Map.of());
  }

  List<Datum> all() {
    return Stream.concat(positional.stream(), named.values().stream()).toList();
  }

  Call withFirst(Datum first) {
    return new Call(at, Stream.concat(Stream.of(first), positional.stream()).toList(), named);
  }

  Call withoutFirst() {
    return new Call(at, positional.stream().skip(1).toList(), named);
  }

  /** Returns the arguments as whole numbers, if they all are and none is named. */
  Optional<List<Integer>> counts() {
    return named.isEmpty() ? wholes(positional) : Optional.empty();
  }

  static Optional<List<Integer>> wholes(List<Datum> values) {
    List<Integer> wholes =
        values.stream()
            .flatMap(
                value ->
                    value instanceof Numeric number
                        ? number.toInt().stream().boxed()
                        : Stream.empty())
            .toList();
    return Optional.of(wholes).filter(unused -> wholes.size() == values.size());
  }
}
