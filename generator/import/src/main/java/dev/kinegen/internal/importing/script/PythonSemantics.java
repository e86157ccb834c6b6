package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.values.Arithmetic;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Matrix;
import dev.kinegen.internal.importing.script.values.Datum.None;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.MutableObject.Kind;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Python's lists and dictionaries, and NumPy's arrays. An array of rows is an array of arrays. */
record PythonSemantics(Memory memory) implements Semantics {
  static final int MOST_DIMENSIONS = 2;

  /** Marks an array that may be one of integers. */
  static final String WHOLE = "(whole)";

  /** The array that a slice is a part of. */
  private static final String VIEWED = "(viewed)";

  @Override
  public Optional<Datum> brackets(Position at, List<List<Datum>> rows) {
    return Optional.of(memory.list(Kind.LIST, at, rows.get(0)));
  }

  @Override
  public Optional<Datum> operate(Position at, String operator, List<Datum> operands) {
    if (operator.equals(":")) {
      return Optional.of(new Datum.Slice(operands));
    }
    if (operands.size() != 2) {
      return Optional.empty();
    }
    Datum left = operands.get(0);
    Datum right = operands.get(1);
    boolean areObjects =
        operands.stream()
            .allMatch(
                operand -> operand instanceof Datum.Transform transform && transform.isObject());
    if ((operator.equals("@") || (operator.equals("*") && areObjects))
        && operands.stream().allMatch(operand -> Transforms.pose(operand).isPresent())) {
      return Optional.of(Transforms.product(left, right, areObjects));
    }
    if (is(left, Kind.ARRAY) || is(right, Kind.ARRAY)) {
      return operator.matches("[-+*/]|\\*\\*")
          ? Optional.of(elementwise(at, operator, left, right, 0))
          : Optional.empty();
    }
    if (is(left, Kind.LIST) || is(right, Kind.LIST)) {
      boolean swaps = operator.equals("*") && !is(left, Kind.LIST);
      return onLists(operator, swaps ? right : left, swaps ? left : right)
          .map(items -> memory.list(Kind.LIST, at, items));
    }
    return Arithmetic.binary(operator, left, right).map(Datum.class::cast);
  }

  private static Optional<List<Datum>> onLists(String operator, Datum list, Datum other) {
    return Memory.items(list)
        .flatMap(
            items ->
                switch (operator) {
                  case "+" ->
                      Memory.items(other)
                          .map(more -> Stream.concat(items.stream(), more.stream()).toList());
                  case "*" ->
                      Call.wholes(List.of(other))
                          .map(times -> times.get(0))
                          .filter(
                              times ->
                                  times >= 0
                                      && (long) times * Math.max(1, items.size())
                                          <= Memory.MOST_ELEMENTS)
                          .map(
                              times ->
                                  Collections.nCopies(times, items).stream()
                                      .flatMap(List::stream)
                                      .toList());
                  default -> Optional.empty();
                });
  }

  private Datum elementwise(Position at, String operator, Datum left, Datum right, int depth) {
    Optional<List<Datum>> lefts = Memory.items(left);
    Optional<List<Datum>> rights = Memory.items(right);
    if (lefts.isEmpty() && rights.isEmpty()) {
      return Arithmetic.binary(operator, left, right)
          .map(Datum.class::cast)
          .orElseGet(() -> memory.unknown(at, List.of(left, right)));
    }
    // The one with fewer dimensions is repeated for each element of the other.
    boolean splitsLeft = dimensions(left) >= dimensions(right);
    boolean splitsRight = dimensions(right) >= dimensions(left);
    int size = (splitsLeft ? lefts : rights).orElseThrow().size();
    if (depth == MOST_DIMENSIONS
        || (splitsLeft && splitsRight && rights.orElseThrow().size() != size)) {
      return memory.unknown(at, List.of());
    }
    return memory.list(
        Kind.ARRAY,
        at,
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    elementwise(
                        at,
                        operator,
                        splitsLeft ? lefts.orElseThrow().get(i) : left,
                        splitsRight ? rights.orElseThrow().get(i) : right,
                        depth + 1))
            .toList());
  }

  private static int dimensions(Datum value) {
    return Memory.items(value)
        .map(items -> !items.isEmpty() && Memory.items(items.get(0)).isPresent() ? 2 : 1)
        .orElse(0);
  }

  @Override
  public Optional<Datum> element(Position at, Datum container, List<Datum> indices) {
    if (container instanceof Datum.ExternalName numpy && numpy.name().equals("r_")) {
      return Optional.of(library().joined(at, indices));
    }
    if (indices.isEmpty() || indices.size() > MOST_DIMENSIONS) {
      return Optional.empty();
    }
    Datum index = indices.get(0);
    List<Datum> rest = indices.subList(1, indices.size());
    if (container instanceof MutableObject dictionary && dictionary.is(Kind.OBJECT)) {
      return key(index).filter(unused -> rest.isEmpty()).flatMap(dictionary::get);
    }
    Datum sequence =
        container instanceof MutableObject arm && arm.is(Kind.ARM)
            ? arm.get(Toolbox.LINKS).orElse(container)
            : container;
    Function<Datum, Optional<Datum>> inner =
        item -> rest.isEmpty() ? Optional.of(item) : element(at, item, rest);
    return Memory.items(sequence)
        .flatMap(
            items ->
                index instanceof Datum.Slice slice
                    ? slice(slice, items)
                        .map(
                            part ->
                                part.stream()
                                    .map(
                                        item ->
                                            inner
                                                .apply(item)
                                                .orElseGet(() -> memory.unknown(at, List.of(item))))
                                    .toList())
                        .map(part -> view(at, container, part))
                    : place(index, items.size()).map(items::get).flatMap(inner));
  }

  /** A slice of an array shares its elements, so a write to it makes the array unknown. */
  private Datum view(Position at, Datum container, List<Datum> items) {
    Datum slice = memory.list(is(container, Kind.ARRAY) ? Kind.ARRAY : Kind.LIST, at, items);
    if (is(container, Kind.ARRAY)) {
      memory.set((MutableObject) slice, VIEWED, container);
    }
    return slice;
  }

  private static Optional<List<Datum>> slice(Datum.Slice slice, List<Datum> items) {
    List<Datum> ends = slice.ends();
    if (ends.size() > 2) {
      return Optional.empty();
    }
    IntUnaryOperator clamp =
        end -> Math.max(0, Math.min(items.size(), end < 0 ? end + items.size() : end));
    return Call.wholes(
            List.of(
                ends.get(0) instanceof None ? Numeric.ZERO : ends.get(0),
                ends.get(1) instanceof None ? Numeric.of(items.size()) : ends.get(1)))
        .map(
            range ->
                items.subList(
                    clamp.applyAsInt(range.get(0)),
                    Math.max(clamp.applyAsInt(range.get(0)), clamp.applyAsInt(range.get(1)))));
  }

  private static Optional<Integer> place(Datum index, int size) {
    return Call.wholes(List.of(index))
        .map(whole -> whole.get(0) < 0 ? whole.get(0) + size : whole.get(0))
        .filter(place -> place >= 0 && place < size);
  }

  /** Returns the field that holds a dictionary's value for a key. */
  static Optional<String> key(Datum index) {
    return index instanceof Text text
        ? Optional.of("[" + text.text())
        : Call.wholes(List.of(index)).map(whole -> "#" + whole.get(0));
  }

  @Override
  public Optional<Datum> store(Position at, Datum container, List<Datum> indices, Datum element) {
    if (!(container instanceof MutableObject object) || indices.isEmpty()) {
      return Optional.empty();
    }
    Optional<List<Datum>> items =
        Memory.items(object).filter(unused -> object.get(VIEWED).isEmpty());
    Optional<Integer> place = items.flatMap(all -> place(indices.get(0), all.size()));
    // NumPy copies into a row and truncates into an array of integers; neither is a plain store.
    boolean isPlain =
        !object.is(Kind.ARRAY)
            || (dimensions(object) == 1
                && element instanceof Numeric number
                && (object.get(WHOLE).isEmpty() || number.toInt().isPresent()));
    if (object.is(Kind.OBJECT) && indices.size() == 1 && key(indices.get(0)).isPresent()) {
      memory.set(object, key(indices.get(0)).orElseThrow(), element);
    } else if (place.isPresent() && indices.size() == 2) {
      store(at, items.orElseThrow().get(place.get()), indices.subList(1, 2), element);
    } else if (place.isPresent() && indices.size() == 1 && isPlain) {
      List<Datum> changed = new ArrayList<>(items.orElseThrow());
      changed.set(place.get(), element);
      memory.countWork(at, changed.size());
      memory.set(object, MutableObject.ITEMS, Matrix.row(changed));
    } else {
      invalidate(at, object, "an assignment that is not followed");
    }
    return Optional.of(object);
  }

  /** Makes unknown what a list, an array or a dictionary holds. */
  void invalidate(Position at, MutableObject container, String reason) {
    MutableObject whole = container;
    while (whole.get(VIEWED).orElse(null) instanceof MutableObject viewed) {
      whole = viewed;
    }
    for (Datum part :
        Stream.concat(memory.within(at, container).stream(), memory.within(at, whole).stream())
            .toList()) {
      if (part instanceof MutableObject object && object.is(Kind.LIST, Kind.ARRAY, Kind.OBJECT)) {
        object.fieldNames().stream()
            .filter(field -> field.equals(MutableObject.ITEMS) || field.matches("(?s)[\\[#].*"))
            .forEach(field -> memory.invalidate(object, field, at, reason));
      }
    }
    if (container.is(Kind.ARM)) {
      memory.invalidate(container, Toolbox.LINKS, at, reason);
    }
  }

  /** Gives a list or an array the elements of another, as {@code +=} and {@code *=} do. */
  void overwrite(Position at, MutableObject list, Datum content) {
    Optional<Datum> items =
        content instanceof MutableObject other ? other.get(MutableObject.ITEMS) : Optional.empty();
    if (items.isPresent()
        && list.get(VIEWED).isEmpty()
        && (list.is(Kind.LIST) || dimensions(list) == 1)) {
      memory.set(list, MutableObject.ITEMS, items.get());
    } else {
      invalidate(at, list, "an assignment that is not followed");
    }
  }

  /** Calls a method of a list, an array or a dictionary. */
  Optional<Datum> method(MutableObject owner, String name, Call call) {
    Position at = call.at();
    if (owner.is(Kind.LIST) && name.matches("append|extend") && call.positional().size() == 1) {
      Datum more = name.equals("append") ? Matrix.row(call.positional()) : call.positional().get(0);
      Optional<List<Datum>> longer =
          onLists("+", owner, more).filter(items -> items.size() <= Memory.MOST_ELEMENTS);
      memory.countWork(at, longer.map(List::size).orElse(0));
      memory.set(
          owner,
          MutableObject.ITEMS,
          longer.<Datum>map(Matrix::row).orElseGet(() -> memory.unknown(at, List.of(owner, more))));
    } else if (name.equals("copy")) {
      return Memory.items(owner)
          .map(
              items ->
                  owner.is(Kind.LIST)
                      ? memory.list(Kind.LIST, at, items)
                      : map(at, owner, item -> item));
    } else if (name.matches(
        "insert|pop|popitem|remove|reverse|sort|clear|update|setdefault|fill|resize|put|itemset|append|extend")) {
      invalidate(at, owner, "a call of " + name + ", which is not followed");
    }
    return Optional.empty();
  }

  @Override
  public Optional<List<Datum>> steps(Datum source) {
    return Memory.items(
        source instanceof MutableObject arm && arm.is(Kind.ARM)
            ? arm.get(Toolbox.LINKS).orElse(source)
            : source);
  }

  @Override
  public Datum map(Position at, Datum array, UnaryOperator<Datum> function) {
    BiFunction<Datum, UnaryOperator<Datum>, Datum> each =
        (value, step) ->
            Memory.items(value)
                .map(items -> memory.list(Kind.ARRAY, at, items.stream().map(step).toList()))
                .orElseGet(() -> function.apply(value));
    return each.apply(array, row -> each.apply(row, function));
  }

  @Override
  public Optional<Datum> call(String name, Call call) {
    return library().call(name, call);
  }

  PythonLibrary library() {
    return new PythonLibrary(memory, this);
  }

  static boolean is(Datum value, Kind kind) {
    return value instanceof MutableObject object && object.is(kind);
  }
}
