package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Matrix;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The functions of Python and NumPy that make lists, arrays and dictionaries. */
record PythonLibrary(Memory memory, PythonSemantics lists) {
  Optional<Datum> call(String name, Call call) {
    Position at = call.at();
    List<Datum> arguments = call.positional();
    Optional<Datum> only =
        call.all().size() == 1 ? arguments.stream().findFirst() : Optional.empty();
    return switch (name) {
      case "array", "asarray" ->
          only.or(() -> arguments.stream().findFirst().filter(unused -> isFloating(call)))
              .map(list -> array(at, list, isFloating(call)));
      case "float" -> only.filter(Numeric.class::isInstance);
      case "list", "tuple" ->
          only.flatMap(lists::steps).map(items -> memory.list(Kind.LIST, at, items));
      case "len" -> only.flatMap(lists::steps).map(items -> Numeric.of(items.size()));
      case "range" -> call.counts().flatMap(ends -> range(at, ends));
      case "zip" -> call.named().isEmpty() ? zip(at, arguments) : Optional.empty();
      case "enumerate" ->
          only.flatMap(lists::steps)
              .flatMap(items -> range(at, List.of(items.size())))
              .flatMap(counter -> zip(at, List.of(counter, arguments.get(0))));
      case "zeros", "ones" ->
          only.flatMap(shape -> Call.wholes(Memory.items(shape).orElse(List.of(shape))))
              .flatMap(shape -> filled(at, shape, (i, j) -> name.equals("ones")));
      case "eye", "identity" ->
          only.flatMap(unused -> call.counts())
              .flatMap(size -> filled(at, List.of(size.get(0), size.get(0)), Integer::equals));
      case "dict" ->
          Optional.of(
                  dictionary(
                      at,
                      call.named().keySet().stream().<Datum>map(Text::new).toList(),
                      List.copyOf(call.named().values())))
              .filter(unused -> arguments.isEmpty());
      default -> Optional.empty();
    };
  }

  Datum dictionary(Position at, List<Datum> keys, List<Datum> values) {
    if (keys.stream().anyMatch(key -> PythonSemantics.key(key).isEmpty())) {
      return memory.unknown(at, values);
    }
    MutableObject dictionary = memory.create(Kind.OBJECT, at);
    IntStream.range(0, keys.size())
        .forEach(
            i ->
                memory.set(
                    dictionary, PythonSemantics.key(keys.get(i)).orElseThrow(), values.get(i)));
    return dictionary;
  }

  /** Returns the array of {@code np.r_[...]}. */
  Datum joined(Position at, List<Datum> parts) {
    return parts.stream()
            .allMatch(part -> part instanceof Numeric || Memory.items(part).isPresent())
        ? array(
            at,
            Matrix.row(
                parts.stream()
                    .flatMap(part -> Memory.items(part).orElse(List.of(part)).stream())
                    .toList()),
            false)
        : memory.unknown(at, parts);
  }

  private static boolean isFloating(Call call) {
    return call.all().size() == 2
        && call.all().get(1) instanceof Datum.ExternalName type
        && type.name().matches("float(64)?|double");
  }

  private Datum array(Position at, Datum list, boolean isFloating) {
    Datum array = lists.map(at, list, item -> item);
    List<Datum> parts = memory.within(at, array);
    if (!isFloating
        && parts.stream()
            .noneMatch(part -> part instanceof Numeric number && number.toInt().isEmpty())) {
      parts.stream()
          .filter(part -> PythonSemantics.is(part, Kind.ARRAY))
          .forEach(row -> memory.set((MutableObject) row, PythonSemantics.WHOLE, Numeric.ONE));
    }
    return array;
  }

  private Optional<Datum> range(Position at, List<Integer> ends) {
    if (ends.isEmpty() || ends.size() > 3 || (ends.size() == 3 && ends.get(2) == 0)) {
      return Optional.empty();
    }
    int from = ends.size() == 1 ? 0 : ends.get(0);
    int to = ends.get(ends.size() == 1 ? 0 : 1);
    int step = ends.size() == 3 ? ends.get(2) : 1;
    return Optional.of(
        memory.list(
            Kind.LIST,
            at,
            IntStream.iterate(from, i -> step > 0 ? i < to : i > to, i -> i + step)
                .limit(Memory.MOST_ELEMENTS + 1)
                .mapToObj(Numeric::of)
                .toList()));
  }

  private Optional<Datum> zip(Position at, List<Datum> sources) {
    List<List<Datum>> columns =
        sources.stream().flatMap(source -> lists.steps(source).stream()).toList();
    int size = columns.stream().mapToInt(List::size).min().orElse(0);
    return columns.size() < sources.size()
        ? Optional.empty()
        : Optional.of(
            memory.list(
                Kind.LIST,
                at,
                IntStream.range(0, size)
                    .mapToObj(
                        i ->
                            memory.list(
                                Kind.LIST, at, columns.stream().map(list -> list.get(i)).toList()))
                    .toList()));
  }

  private Optional<Datum> filled(
      Position at, List<Integer> shape, BiPredicate<Integer, Integer> isOne) {
    if (shape.isEmpty()
        || shape.size() > PythonSemantics.MOST_DIMENSIONS
        || shape.stream().anyMatch(size -> size < 0 || size > 100)) {
      return Optional.empty();
    }
    IntFunction<Datum> row =
        i ->
            memory.list(
                Kind.ARRAY,
                at,
                IntStream.range(0, shape.get(shape.size() - 1))
                    .mapToObj(j -> Numeric.of(isOne.test(i, j)))
                    .toList());
    return Optional.of(
        shape.size() == 1
            ? row.apply(0)
            : memory.list(Kind.ARRAY, at, IntStream.range(0, shape.get(0)).mapToObj(row).toList()));
  }
}
