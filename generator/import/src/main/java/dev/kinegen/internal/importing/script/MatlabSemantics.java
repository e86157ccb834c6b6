package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.values.Arithmetic;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Matrix;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.input.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** MATLAB's matrices. A single value is a matrix of one element, and is never held as one. */
record MatlabSemantics(Memory memory) implements Semantics {
  /** The index that selects a whole dimension. */
  static final Text ALL = new Text(":");

  static Matrix matrix(Datum value) {
    return value instanceof Matrix matrix ? matrix : Matrix.row(List.of(value));
  }

  /** Returns whether a value's dimensions are known. */
  static boolean hasSize(Datum value) {
    return !(value instanceof Datum.Unknown
        || value instanceof Datum.ExternalName
        || value instanceof Datum.Transform
        || value instanceof Text);
  }

  @Override
  public Optional<Datum> brackets(Position at, List<List<Datum>> rows) {
    if (rows.size() == 1 && rows.get(0).size() == 1) {
      return Optional.of(rows.get(0).get(0));
    }
    List<List<Datum>> all = new ArrayList<>();
    for (List<Datum> row : rows) {
      // A name that is not set stands for one value, as q1 does in Link([q1 0 1 0]).
      List<Matrix> blocks =
          row.stream()
              .map(
                  value ->
                      matrix(
                          value instanceof Datum.ExternalName
                              ? memory.unknown(at, List.of(value))
                              : value))
              .filter(block -> block.height() > 0)
              .toList();
      if (!row.stream().allMatch(value -> hasSize(value) || value instanceof Datum.ExternalName)
          || blocks.stream().map(Matrix::height).distinct().count() > 1) {
        return Optional.empty();
      }
      memory.countWork(at, blocks.stream().mapToInt(block -> block.height() * block.width()).sum());
      IntStream.range(0, blocks.isEmpty() ? 0 : blocks.get(0).height())
          .forEach(
              i ->
                  all.add(blocks.stream().flatMap(block -> block.rows().get(i).stream()).toList()));
    }
    // The Toolbox's horzcat and vertcat copy links, which are otherwise handles.
    return all.stream().map(List::size).distinct().count() > 1
        ? Optional.empty()
        : build(
            at,
            all.size(),
            new Matrix(all).width(),
            (i, j) -> memory.copyOfLink(all.get(i).get(j)));
  }

  @Override
  public Optional<Datum> operate(Position at, String operator, List<Datum> operands) {
    Datum first = operands.get(0);
    if (operator.equals("*")
        && operands.stream().noneMatch(Numeric.class::isInstance)
        && operands.stream().allMatch(operand -> Transforms.pose(operand).isPresent())) {
      return Optional.of(Transforms.product(first, operands.get(1), true));
    }
    if (operator.equals(":")) {
      return range(at, operands);
    }
    if (!operands.stream().allMatch(MatlabSemantics::hasSize)) {
      return Optional.empty();
    }
    if (operands.size() == 1) {
      return Optional.of(first instanceof Matrix matrix ? matrix.transposed() : first);
    }
    Matrix left = matrix(first);
    Matrix right = matrix(operands.get(1));
    boolean isLeftSingle = !(first instanceof Matrix);
    boolean isRightSingle = !(operands.get(1) instanceof Matrix);
    boolean isElementwise =
        switch (operator) {
          case "*" -> isLeftSingle || isRightSingle;
          case "/" -> isRightSingle;
          case "^" -> isLeftSingle && isRightSingle;
          default ->
              isLeftSingle
                  || isRightSingle
                  || (left.height() == right.height() && left.width() == right.width());
        };
    String plain = operator.replace(".", "").replace("^", "**").replace("~", "!");
    Matrix shape = isLeftSingle ? right : left;
    return !isElementwise
        ? Optional.empty()
        : build(
            at,
            shape.height(),
            shape.width(),
            (i, j) -> {
              List<Datum> pair =
                  List.of(
                      isLeftSingle ? first : left.rows().get(i).get(j),
                      isRightSingle ? operands.get(1) : right.rows().get(i).get(j));
              return Arithmetic.binary(plain, pair.get(0), pair.get(1))
                  .map(Datum.class::cast)
                  .orElseGet(() -> memory.unknown(at, pair));
            });
  }

  private Optional<Datum> range(Position at, List<Datum> operands) {
    return Call.wholes(operands)
        .flatMap(
            ends -> {
              int step = ends.size() == 3 ? ends.get(1) : 1;
              int count =
                  step == 0
                      ? 0
                      : Math.max(
                          0, Math.floorDiv(ends.get(ends.size() - 1) - ends.get(0), step) + 1);
              return build(at, 1, count, (i, j) -> Numeric.of(ends.get(0) + j * step));
            });
  }

  @Override
  public Optional<Datum> element(Position at, Datum container, List<Datum> indices) {
    Matrix whole = matrix(container);
    if (!hasSize(container) || indices.isEmpty() || indices.size() > 2) {
      return Optional.empty();
    }
    if (indices.size() == 1) {
      List<Datum> items = whole.items();
      memory.countWork(at, items.size());
      boolean isVector = items.size() > 1 && Math.min(whole.height(), whole.width()) == 1;
      boolean isColumn =
          indices.get(0).equals(ALL)
              || (isVector ? whole.width() == 1 : matrix(indices.get(0)).height() > 1);
      return positions(indices.get(0), items.size(), items.size())
          .flatMap(
              chosen ->
                  build(
                      at,
                      isColumn ? chosen.size() : 1,
                      isColumn ? 1 : chosen.size(),
                      (i, j) -> items.get(chosen.get(i + j))));
    }
    return positions(indices.get(0), whole.height(), whole.height())
        .flatMap(
            rows ->
                positions(indices.get(1), whole.width(), whole.width())
                    .flatMap(
                        columns ->
                            build(
                                at,
                                rows.size(),
                                columns.size(),
                                (i, j) -> whole.rows().get(rows.get(i)).get(columns.get(j)))));
  }

  @Override
  public Optional<Datum> store(Position at, Datum container, List<Datum> indices, Datum element) {
    Matrix old =
        container instanceof Datum.ExternalName ? new Matrix(List.of()) : matrix(container);
    if (!(hasSize(container) || container instanceof Datum.ExternalName)
        || indices.isEmpty()
        || indices.size() > 2
        || (indices.size() == 1 && Math.min(old.height(), old.width()) > 1)) {
      return Optional.empty();
    }
    List<Datum> both =
        indices.size() == 2
            ? indices
            : old.height() > 1
                ? List.of(indices.get(0), Numeric.ONE)
                : List.of(Numeric.ONE, indices.get(0));
    List<Integer> rows =
        positions(both.get(0), old.height(), Memory.MOST_ELEMENTS).orElse(List.of());
    List<Datum> given =
        matrix(
                element instanceof Datum.ExternalName
                    ? memory.unknown(at, List.of(element))
                    : element)
            .items();
    List<Integer> columns =
        positions(both.get(1), old.height() == 0 ? given.size() : old.width(), Memory.MOST_ELEMENTS)
            .orElse(List.of());
    if (rows.isEmpty()
        || columns.isEmpty()
        || (given.size() != 1 && given.size() != rows.size() * columns.size())) {
      return Optional.empty();
    }
    memory.countWork(at, (rows.size() + columns.size()) * (1 + old.height() * old.width() / 100));
    return build(
        at,
        Math.max(old.height(), 1 + Collections.max(rows)),
        Math.max(old.width(), 1 + Collections.max(columns)),
        (i, j) -> {
          if (rows.contains(i) && columns.contains(j)) {
            return given.get(
                given.size() == 1 ? 0 : columns.lastIndexOf(j) * rows.size() + rows.lastIndexOf(i));
          }
          return i < old.height() && j < old.width() ? old.rows().get(i).get(j) : Numeric.ZERO;
        });
  }

  /** Returns the places from 0 that an index selects, if none is past a bound. */
  private static Optional<List<Integer>> positions(Datum index, int size, int bound) {
    Matrix chosen = matrix(index);
    return index.equals(ALL)
        ? Optional.of(IntStream.range(0, size).boxed().toList())
        : Call.wholes(chosen.items())
            // A list of ones may be a mask of truth values.
            .filter(
                places ->
                    Math.min(chosen.height(), chosen.width()) == 1
                        && (places.size() == 1 || places.stream().anyMatch(place -> place > 1)))
            .filter(places -> places.stream().allMatch(place -> place >= 1 && place <= bound))
            .map(places -> places.stream().map(place -> place - 1).toList());
  }

  @Override
  public Optional<List<Datum>> steps(Datum source) {
    return Optional.of(matrix(source))
        .filter(columns -> hasSize(source) && columns.height() <= 1)
        .map(Matrix::items);
  }

  @Override
  public Datum map(Position at, Datum array, UnaryOperator<Datum> function) {
    Matrix matrix = matrix(array);
    return build(
            at,
            matrix.height(),
            matrix.width(),
            (i, j) -> function.apply(matrix.rows().get(i).get(j)))
        .orElseThrow();
  }

  @Override
  public Optional<Datum> call(String name, Call call) {
    List<Datum> arguments = call.positional();
    Optional<Matrix> first =
        arguments.stream()
            .findFirst()
            .filter(MatlabSemantics::hasSize)
            .map(MatlabSemantics::matrix);
    Optional<Matrix> only = first.filter(unused -> arguments.size() == 1);
    return switch (name) {
      case "zeros", "ones", "eye" ->
          shape(call)
              .flatMap(
                  size ->
                      build(
                          call.at(),
                          size.get(0),
                          size.get(1),
                          (i, j) ->
                              Numeric.of(
                                  name.equals("ones") || (name.equals("eye") && i.equals(j)))));
      case "repmat" ->
          first.flatMap(
              tile ->
                  shape(call.withoutFirst())
                      .flatMap(
                          times ->
                              build(
                                  call.at(),
                                  tile.height() * times.get(0),
                                  tile.width() * times.get(1),
                                  (i, j) ->
                                      tile.rows().get(i % tile.height()).get(j % tile.width()))));
      case "length" -> only.map(matrix -> Numeric.of(Math.max(matrix.height(), matrix.width())));
      case "numel" -> only.map(matrix -> Numeric.of(matrix.height() * matrix.width()));
      case "numrows" -> only.map(matrix -> Numeric.of(matrix.height()));
      case "size" ->
          first.flatMap(
              matrix -> {
                Datum size =
                    Matrix.row(List.of(Numeric.of(matrix.height()), Numeric.of(matrix.width())));
                return only.isPresent()
                    ? Optional.of(size)
                    : element(call.at(), size, call.withoutFirst().positional());
              });
      case "double" -> only.map(unused -> arguments.get(0));
      case "sym" ->
          arguments.equals(List.of(new Text("pi")))
              ? Optional.of(Numeric.PI)
              : only.map(unused -> arguments.get(0));
      default -> Optional.empty();
    };
  }

  private static Optional<List<Integer>> shape(Call call) {
    return call.counts()
        .filter(
            counts ->
                !counts.isEmpty()
                    && counts.size() <= 2
                    && counts.stream()
                        .allMatch(count -> count >= 0 && count <= Memory.MOST_ELEMENTS))
        .map(counts -> List.of(counts.get(0), counts.get(counts.size() - 1)));
  }

  private Optional<Datum> build(
      Position at, int height, int width, BiFunction<Integer, Integer, Datum> element) {
    if ((long) height * width > Memory.MOST_ELEMENTS) {
      return Optional.empty();
    }
    memory.countWork(at, height * width);
    List<List<Datum>> rows =
        IntStream.range(0, width == 0 ? 0 : height)
            .mapToObj(i -> IntStream.range(0, width).mapToObj(j -> element.apply(i, j)).toList())
            .toList();
    return Optional.of(height * width == 1 ? rows.get(0).get(0) : new Matrix(rows));
  }
}
