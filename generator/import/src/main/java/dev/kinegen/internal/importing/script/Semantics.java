package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.input.source.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What arrays mean in one language. Each method gives nothing where it cannot tell. */
interface Semantics {
  Optional<Datum> brackets(Position at, List<List<Datum>> rows);

  Optional<Datum> operate(Position at, String operator, List<Datum> operands);

  Optional<Datum> element(Position at, Datum container, List<Datum> indices);

  /** Returns the container with an element replaced: itself, if it is one that can change. */
  Optional<Datum> store(Position at, Datum container, List<Datum> indices, Datum element);

  /** Returns what a loop's variable takes in turn. */
  Optional<List<Datum>> steps(Datum source);

  /** Applies a function to a single value, or to each element of an array. */
  Datum map(Position at, Datum array, UnaryOperator<Datum> function);

  /** Calls a function of the language's own library. */
  Optional<Datum> call(String name, Call call);
}
